format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: side equivalency
base: EPA732A
duration: 364 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.7 K
dilution: 0 1/min
initial:
  NO: 0.01894 ppm
  NO2: 0.01087 ppm
  METHANE: 1.8 ppm
  N-C4: 0.04066 ppm
  N-C8: 0.01163 ppm
  ETHENE: 0.007549 ppm
  PROPENE: 0.005863 ppm
  T-2-BUTE: 0.005701 ppm
  TOLUENE: 0.009105 ppm
  M-XYLENE: 0.01047 ppm
  CO: 0.002452 ppm
measured: |
  time[h] O3[ppb] d_o3_no_change[ppb] int_oh_change[ppt min]
  2 - 2 -
  5 76 5 -3
