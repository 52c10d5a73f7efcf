format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: surrogate
duration: 465 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.9 K
dilution: 0 1/min
initial:
  NO: 0.01674 ppm
  NO2: 0.008885 ppm
  METHANE: 1.8 ppm
  N-C4: 0.09608 ppm
  N-C8: 0.02582 ppm
  ETHENE: 0.01744 ppm
  PROPENE: 0.01383 ppm
  T-2-BUTE: 0.01353 ppm
  TOLUENE: 0.02061 ppm
  M-XYLENE: 0.02151 ppm
measured: |
  time[h] O3[ppb]
  6 98
