format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: Carter (2007),
  Investigation of the atmospheric ozone impacts of methyl iodide, Table 7.
compound: methyl iodide
group: surrogate
base: EPA735A
note: >-
  Carter's run list has 0.401 ppm of methyl iodide, and his report 0.201. SAPRC-07 forms too little
  ozone in the base run, as he also found.
duration: 382 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 298.1 K
dilution: 0 1/min
initial:
  NO: 0.03052 ppm
  NO2: 0.01575 ppm
  METHANE: 1.8 ppm
  N-C4: 0.04376 ppm
  N-C8: 0.01127 ppm
  ETHENE: 0.007967 ppm
  PROPENE: 0.006315 ppm
  T-2-BUTE: 0.006194 ppm
  TOLUENE: 0.009192 ppm
  M-XYLENE: 0.00957 ppm
  CH3I: 0.4008 ppm
measured: |
  time[h] O3[ppb] d_o3_no_change[ppb] int_oh_change[ppt min]
  2 - 27 -
  6 32 -27 31
