format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: mini surrogate
base: CTC250A
duration: 370 min
walls: CTC-09
k1: 0.138 1/min
temperature: 296.2 K
dilution: 0.0002317 1/min
initial:
  NO: 0.1851 ppm
  NO2: 0.0473 ppm
  N-C6: 0.4723 ppm
  ETHENE: 0.746 ppm
  M-XYLENE: 0.1191 ppm
  STYRENE: 0.23 ppm
  CO: 1.017 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.09 -
  6 0.29 5
