format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: styrene
group: full surrogate
duration: 391 min
walls: CTC-09
k1: 0.138 1/min
temperature: 294.6 K
initial:
  NO: 0.1027 ppm
  NO2: 0.05449 ppm
  N-C4: 0.6039 ppm
  N-C8: 0.1264 ppm
  ETHENE: 0.1067 ppm
  PROPENE: 0.09001 ppm
  T-2-BUTE: 0.0914 ppm
  TOLUENE: 0.1117 ppm
  M-XYLENE: 0.111 ppm
  CO: 0.911 ppm
  FORMALD: 0.1389 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.41 -
  6 0.42 20
