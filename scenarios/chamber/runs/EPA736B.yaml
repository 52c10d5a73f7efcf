format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: surrogate
base: EPA736A
duration: 402 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 298 K
dilution: 0 1/min
initial:
  NO: 0.01684 ppm
  NO2: 0.008656 ppm
  METHANE: 1.8 ppm
  N-C4: 0.09025 ppm
  N-C8: 0.02488 ppm
  ETHENE: 0.01625 ppm
  PROPENE: 0.01303 ppm
  T-2-BUTE: 0.01278 ppm
  TOLUENE: 0.02089 ppm
  M-XYLENE: 0.02144 ppm
  CH3I: 0.3975 ppm
measured: |
  time[h] O3[ppb] d_o3_no_change[ppb] int_oh_change[ppt min]
  2 - -14 -
  6 33 -75 -2
