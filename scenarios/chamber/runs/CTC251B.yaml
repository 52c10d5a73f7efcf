format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
duration: 390 min
walls: CTC-09
k1: 0.137 1/min
temperature: 294.3 K
dilution: 1.5e-05 1/min
initial:
  NO: 0.2637 ppm
  NO2: 0.07986 ppm
  N-C4: 0.5992 ppm
  N-C8: 0.1305 ppm
  ETHENE: 0.108 ppm
  PROPENE: 0.08898 ppm
  T-2-BUTE: 0.08979 ppm
  TOLUENE: 0.116 ppm
  M-XYLENE: 0.1155 ppm
  CO: 1.219 ppm
  FORMALD: 0.1381 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.44 -
  6 0.66 24
