format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: benzaldehyde
group: mini surrogate
duration: 390 min
walls: CTC-10
k1: 0.132 1/min
temperature: 299.2 K
initial:
  NO: 0.1819 ppm
  NO2: 0.05325 ppm
  N-C6: 0.4394 ppm
  ETHENE: 0.6761 ppm
  TOLUENE: 0.186 ppm
  135-TMB: 0.04677 ppm
  CO: 0.9157 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.22 -
  6 0.53 21
