format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 6.
compound: methyl iodide
group: NOx
duration: 381 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 298 K
dilution: 0.00015 1/min
initial:
  NO: 0.01642 ppm
  NO2: 0.00811 ppm
  METHANE: 1.8 ppm
  CO: 55.48 ppm
  CH3I: 0.2005 ppm
measured: |
  time[h] O3[ppb] d_o3_no[ppb]
  2 52 66
  6 77 92
