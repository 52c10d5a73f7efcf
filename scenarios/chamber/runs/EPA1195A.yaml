format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: BENZENE
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 509 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.3 K
dilution: 3e-05 1/min
particle_loss: 0.003541 1/min
initial:
  NO: 0.0441 ppm
  NO2: 0.002472 ppm
  H2O2: 0.2 ppm
  METHANE: 1.8 ppm
  BENZENE: 1.008 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 95
