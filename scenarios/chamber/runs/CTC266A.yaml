format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurements: the styrene
  report of Carter et al. (1999), Table 3.
compound: benzaldehyde
group: mini surrogate
base: CTC266B
duration: 390 min
walls: CTC-10
k1: 0.132 1/min
temperature: 298.4 K
initial:
  NO: 0.1785 ppm
  NO2: 0.05409 ppm
  N-C6: 0.4349 ppm
  ETHENE: 0.6766 ppm
  TOLUENE: 0.1825 ppm
  135-TMB: 0.0484 ppm
  CO: 0.8015 ppm
  BENZALD: 0.1372 ppm
measured: |
  time[h] d_o3_no[ppm] int_oh[ppt min]
  3 0.09 -
  6 0.30 9
