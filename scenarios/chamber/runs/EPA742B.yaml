format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 6.
compound: methyl iodide
group: O3 decay
duration: 391 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.8 K
dilution: 0.0002 1/min
initial:
  METHANE: 1.8 ppm
  CO: 62.89 ppm
  O3: 0.1022 ppm
measured: |
  time[h] O3[ppb] d_o3_no[ppb]
  2 98 -4
  6 90 -12
