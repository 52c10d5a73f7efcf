format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: surrogate
base: EPA737B
duration: 465 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.9 K
dilution: 0 1/min
initial:
  NO: 0.01643 ppm
  NO2: 0.008645 ppm
  METHANE: 1.8 ppm
  N-C4: 0.09661 ppm
  N-C8: 0.02742 ppm
  ETHENE: 0.01737 ppm
  PROPENE: 0.01388 ppm
  T-2-BUTE: 0.01361 ppm
  TOLUENE: 0.02232 ppm
  M-XYLENE: 0.02402 ppm
  CH3I: 0.2129 ppm
measured: |
  time[h] O3[ppb] d_o3_no_change[ppb] int_oh_change[ppt min]
  2 - -4 -
  6 73 -26 1
