format: reactivity mechanism 1
name: sample
source: Made up, to hold each feature of the format.
rate_units: cm3
catalogue_aromatics: no
fixed: {H2: 560 ppb}
sums:
  LOSS: K(2) NO + 0.5 K(5) OH
reactions:
  1: NO2 + hv = NO + O3 ; J(NO2-06)
  2: O3 + NO = NO2 ; 3e-12 (T/300)^0.5 exp(-1500/T)
  3: OH + NO2 = HNO3 ; falloff(k0 = 2e-30, kinf = 3e-11, F = 0.6, N = 1)
  4: OH + HNO3 = ; saturating(k0 = 1e-13, k2 = 4e-14, k3 = 5e-32)
  5: OH + CO = HO2 ; pressure(k1 = 1.4e-13, k2 = 3e-33)
  6: OH + H2 = HO2 ; 0.03 K(5)
  7: xHO2 = HO2 ; S(LOSS)
  8: A = 2 xHO2 + -1 XC ; 0.5 J(OWN)
explicit: {ETHANE: A}
formulas: {A: C2H6}
absorbers:
  OWN:
    fit: {a_per_min: 0.001, b: 1, e: 0.03, f: 3, low_cosine: 0.25}
    spectrum: |
      wavelength[nm] cross_section[cm2]
      290 1e-20
      320 0
