format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
base: CTC251B
duration: 390 min
walls: CTC-09
k1: 0.137 1/min
temperature: 297.5 K
initial:
  NO: 0.2681 ppm
  NO2: 0.08365 ppm
  N-C4: 0.599 ppm
  N-C8: 0.1287 ppm
  ETHENE: 0.1052 ppm
  PROPENE: 0.08831 ppm
  T-2-BUTE: 0.08967 ppm
  TOLUENE: 0.1127 ppm
  M-XYLENE: 0.1149 ppm
  STYRENE: 0.7252 ppm
  CO: 1.188 ppm
  FORMALD: 0.1435 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.48 -
  6 0.58 13
