format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: benzaldehyde
group: full surrogate
base: CTC267A
duration: 390 min
walls: CTC-10
k1: 0.132 1/min
temperature: 300 K
dilution: 2.667e-05 1/min
initial:
  NO: 0.1007 ppm
  NO2: 0.05937 ppm
  N-C4: 0.5703 ppm
  N-C8: 0.1276 ppm
  ETHENE: 0.09692 ppm
  PROPENE: 0.0836 ppm
  T-2-BUTE: 0.08436 ppm
  TOLUENE: 0.1112 ppm
  M-XYLENE: 0.1135 ppm
  CO: 0.5164 ppm
  FORMALD: 0.1042 ppm
  BENZALD: 0.1338 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.34 -
  6 0.35 17
