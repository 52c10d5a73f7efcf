format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: side equivalency
duration: 404 min
walls: EPA-6A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.8 K
dilution: 0 1/min
initial:
  NO: 0.01108 ppm
  NO2: 0.006388 ppm
  METHANE: 1.8 ppm
  N-C4: 0.09275 ppm
  N-C8: 0.02532 ppm
  ETHENE: 0.01653 ppm
  PROPENE: 0.01347 ppm
  T-2-BUTE: 0.01284 ppm
  TOLUENE: 0.02115 ppm
  M-XYLENE: 0.02335 ppm
measured: |
  time[h] O3[ppb]
  6 91
