format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 6.
compound: methyl iodide
group: NOx
duration: 433 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.9 K
dilution: 0 1/min
initial:
  NO: 0.01562 ppm
  NO2: 0.00794 ppm
  METHANE: 1.8 ppm
  CH3I: 0.5021 ppm
measured: |
  time[h] O3[ppb] d_o3_no[ppb]
  2 6 13
  6 6 23
