format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: side equivalency
base: EPA718A
duration: 404 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.8 K
dilution: 0 1/min
initial:
  NO: 0.01108 ppm
  NO2: 0.006388 ppm
  METHANE: 1.8 ppm
  N-C4: 0.09275 ppm
  N-C8: 0.02356 ppm
  ETHENE: 0.01653 ppm
  PROPENE: 0.01347 ppm
  T-2-BUTE: 0.01284 ppm
  TOLUENE: 0.02009 ppm
  M-XYLENE: 0.02263 ppm
measured: |
  time[h] O3[ppb] d_o3_no_change[ppb] int_oh_change[ppt min]
  2 - -3 -
  6 90 -3 -2
