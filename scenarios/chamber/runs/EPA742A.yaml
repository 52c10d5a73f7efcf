format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 6.
compound: methyl iodide
group: O3 decay
duration: 391 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.8 K
dilution: 0.0002 1/min
initial:
  METHANE: 1.8 ppm
  CO: 58.43 ppm
  CH3I: 0.3438 ppm
  O3: 0.0945 ppm
measured: |
  time[h] O3[ppb] d_o3_no[ppb]
  2 82 -13
  6 55 -39
