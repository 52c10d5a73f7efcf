format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
duration: 385 min
walls: CTC-09
k1: 0.138 1/min
temperature: 301.6 K
initial:
  NO: 0.2373 ppm
  NO2: 0.07795 ppm
  N-C4: 0.6074 ppm
  N-C8: 0.1256 ppm
  ETHENE: 0.1042 ppm
  PROPENE: 0.08829 ppm
  T-2-BUTE: 0.08514 ppm
  TOLUENE: 0.112 ppm
  M-XYLENE: 0.1133 ppm
  CO: 1.349 ppm
  FORMALD: 0.1184 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.46 -
  6 0.66 23
