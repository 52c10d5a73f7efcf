format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
duration: 380 min
walls: CTC-09
k1: 0.137 1/min
temperature: 298.9 K
initial:
  NO: 0.1082 ppm
  NO2: 0.0563 ppm
  N-C4: 0.6003 ppm
  N-C8: 0.1295 ppm
  ETHENE: 0.1067 ppm
  PROPENE: 0.08872 ppm
  T-2-BUTE: 0.08988 ppm
  TOLUENE: 0.1136 ppm
  M-XYLENE: 0.1142 ppm
  FORMALD: 0.1389 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.44 -
  6 0.45 21
