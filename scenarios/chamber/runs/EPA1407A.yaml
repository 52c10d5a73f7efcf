format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx and added VOC or CO
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 363 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.8 K
dilution: 2e-05 1/min
particle_loss: 0.00373 1/min
initial:
  NO: 0.01413 ppm
  NO2: 0.00012 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.3443 ppm
  ETHENE: 0.8392 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 2
