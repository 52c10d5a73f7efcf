format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: mini surrogate
base: CTC246B
duration: 370 min
walls: CTC-09
k1: 0.139 1/min
temperature: 296.9 K
dilution: 4e-05 1/min
initial:
  NO: 0.1951 ppm
  NO2: 0.0521 ppm
  N-C6: 0.496 ppm
  ETHENE: 0.7889 ppm
  M-XYLENE: 0.1289 ppm
  STYRENE: 0.51 ppm
  CO: 1.249 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.09 -
  6 0.30 4
