format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
base: CTC248A
duration: 385 min
walls: CTC-09
k1: 0.138 1/min
temperature: 291.6 K
initial:
  NO: 0.2349 ppm
  NO2: 0.07562 ppm
  N-C4: 0.6155 ppm
  N-C8: 0.1314 ppm
  ETHENE: 0.1088 ppm
  PROPENE: 0.08991 ppm
  T-2-BUTE: 0.09306 ppm
  TOLUENE: 0.1151 ppm
  M-XYLENE: 0.1179 ppm
  STYRENE: 0.4958 ppm
  CO: 1.385 ppm
  FORMALD: 0.1184 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.49 -
  6 0.61 14
