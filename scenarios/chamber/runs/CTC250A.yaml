format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: mini surrogate
duration: 370 min
walls: CTC-09
k1: 0.138 1/min
temperature: 296.2 K
dilution: 0.0001617 1/min
initial:
  NO: 0.1885 ppm
  NO2: 0.04801 ppm
  N-C6: 0.4729 ppm
  ETHENE: 0.7459 ppm
  M-XYLENE: 0.1187 ppm
  CO: 1.04 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.17 -
  6 0.50 15
