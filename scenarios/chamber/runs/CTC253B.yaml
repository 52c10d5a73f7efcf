format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
base: CTC253A
duration: 380 min
walls: CTC-09
k1: 0.137 1/min
temperature: 295 K
initial:
  NO: 0.1078 ppm
  NO2: 0.05185 ppm
  N-C4: 0.6058 ppm
  N-C8: 0.1319 ppm
  ETHENE: 0.1069 ppm
  PROPENE: 0.09059 ppm
  T-2-BUTE: 0.09188 ppm
  TOLUENE: 0.1164 ppm
  M-XYLENE: 0.1205 ppm
  STYRENE: 0.3019 ppm
  FORMALD: 0.1358 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.38 -
  6 0.36 14
