format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: benzaldehyde
group: full surrogate
duration: 390 min
walls: CTC-10
k1: 0.132 1/min
temperature: 299.2 K
initial:
  NO: 0.1018 ppm
  NO2: 0.06156 ppm
  N-C4: 0.5686 ppm
  N-C8: 0.1287 ppm
  ETHENE: 0.09711 ppm
  PROPENE: 0.08493 ppm
  T-2-BUTE: 0.08549 ppm
  TOLUENE: 0.1116 ppm
  M-XYLENE: 0.1145 ppm
  CO: 0.4858 ppm
  FORMALD: 0.09995 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.39 -
  6 0.39 21
