format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
base: CTC249B
duration: 391 min
walls: CTC-09
k1: 0.138 1/min
temperature: 298.7 K
initial:
  NO: 0.1037 ppm
  NO2: 0.05412 ppm
  N-C4: 0.602 ppm
  N-C8: 0.1252 ppm
  ETHENE: 0.1044 ppm
  PROPENE: 0.08883 ppm
  T-2-BUTE: 0.09079 ppm
  TOLUENE: 0.1112 ppm
  M-XYLENE: 0.1132 ppm
  STYRENE: 0.5071 ppm
  CO: 0.924 ppm
  FORMALD: 0.1392 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.32 -
  6 0.28 9
