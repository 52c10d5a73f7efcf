# A compound of your own. Run it with:  reactivity scale --compound-file FILE
# The numbers are made up. Replace them with yours.
format: reactivity compound 1
name: my ketone
# cas: 78-93-3
molecular_weight: 86.13 g/mol
formula: C5H10O      # optional: with it, carbon and nitrogen are checked in each reaction
species: MYVOC       # what the reactions call it

# Species that the mechanism lacks, with their formulas.
intermediates:
  MYALD: C4H8O

# cm3: molecules, cm3 and seconds. ppm-min: ppm and minutes. T is in K.
rate_units: cm3

# label: reactants = products ; rate
# Products are species of the mechanism: see `reactivity compounds MEK` for a pattern.
# RO2C turns NO into NO2. xA is a product A that forms when it does. XC is lost carbon.
reactions:
  OH: MYVOC + OH = 0.9 RO2C + 0.9 xHO2 + 0.9 xHCHO + 0.9 MYALD + 0.1 RO2XC + 0.1 zRNO3 +
    yROOH + -0.1 XC ; 2.0e-12 (T/300)^0.5 exp(200/T)
  light: MYVOC + hv = MECO3 + RO2C + xHO2 + xRCHO + yROOH ; J(MYVOC)
  aldehyde: MYALD + OH = RCO3 + XC ; 2.4e-11

# Your own cross sections. Shipped sets, as in 0.1 J(MEK-06), need no entry here.
absorbers:
  MYVOC:
    spectrum: |
      wavelength[nm]  cross_section[cm2]  quantum_yield
      280             6.0e-20             0.15
      300             3.3e-20             0.15
      320             3.0e-21             0.10
      340             0                   0
