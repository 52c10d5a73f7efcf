format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: surrogate
duration: 402 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 298 K
dilution: 0 1/min
initial:
  NO: 0.01652 ppm
  NO2: 0.008427 ppm
  METHANE: 1.8 ppm
  N-C4: 0.09068 ppm
  N-C8: 0.02672 ppm
  ETHENE: 0.01621 ppm
  PROPENE: 0.01324 ppm
  T-2-BUTE: 0.01263 ppm
  TOLUENE: 0.02201 ppm
  M-XYLENE: 0.02389 ppm
measured: |
  time[h] O3[ppb]
  6 109
