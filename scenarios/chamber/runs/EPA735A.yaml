format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: surrogate
duration: 382 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 298.1 K
dilution: 0 1/min
initial:
  NO: 0.03032 ppm
  NO2: 0.01554 ppm
  METHANE: 1.8 ppm
  N-C4: 0.04417 ppm
  N-C8: 0.01287 ppm
  ETHENE: 0.008355 ppm
  PROPENE: 0.006548 ppm
  T-2-BUTE: 0.006147 ppm
  TOLUENE: 0.009925 ppm
  M-XYLENE: 0.009594 ppm
measured: |
  time[h] O3[ppb]
  6 61
