format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: side equivalency
duration: 364 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.7 K
dilution: 0 1/min
initial:
  NO: 0.01864 ppm
  NO2: 0.01068 ppm
  METHANE: 1.8 ppm
  N-C4: 0.04168 ppm
  N-C8: 0.01267 ppm
  ETHENE: 0.007613 ppm
  PROPENE: 0.006039 ppm
  T-2-BUTE: 0.005777 ppm
  TOLUENE: 0.009996 ppm
  M-XYLENE: 0.0117 ppm
  CO: 0.006017 ppm
measured: |
  time[h] O3[ppb]
  5 71
