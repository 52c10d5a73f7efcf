format: reactivity compound 1
name: my ketone
molecular_weight: 86.13 g/mol
formula: C5H10O
species: MYVOC
intermediates:
  MYALD: C4H8O
rate_units: cm3
reactions:
  OH: MYVOC + OH = 0.9 RO2C + 0.9 xHO2 + 0.9 xHCHO + 0.9 MYALD + 0.1 RO2XC + 0.1 zRNO3 +
    yROOH + -0.1 XC ; 2.0e-12 (T/300)^0.5 exp(200/T)
  light: MYVOC + hv = MECO3 + RO2C + xHO2 + xRCHO + yROOH ; J(MYVOC)
  aldehyde: MYALD + OH = RCO3 + XC ; 2.4e-11
absorbers:
  MYVOC:
    spectrum: |
      wavelength[nm]  cross_section[cm2]  quantum_yield
      280             6.0e-20             0.15
      300             3.3e-20             0.15
      320             3.0e-21             0.10
      340             0                   0
