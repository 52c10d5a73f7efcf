format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 6.
compound: methyl iodide
group: NOx
duration: 372 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.9 K
dilution: 0.00012 1/min
initial:
  NO: 0.01559 ppm
  NO2: 0.008055 ppm
  METHANE: 1.8 ppm
  CO: 55.9 ppm
  CH3I: 0.2008 ppm
measured: |
  time[h] O3[ppb] d_o3_no[ppb]
  2 53 67
  6 82 98
