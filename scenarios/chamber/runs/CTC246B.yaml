format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: mini surrogate
duration: 370 min
walls: CTC-09
k1: 0.139 1/min
temperature: 294.8 K
dilution: 9e-05 1/min
initial:
  NO: 0.1956 ppm
  NO2: 0.05054 ppm
  N-C6: 0.4934 ppm
  ETHENE: 0.7893 ppm
  M-XYLENE: 0.1263 ppm
  CO: 1.313 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.17 -
  6 0.53 14
