format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: C2-BENZ
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 349 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.1 K
dilution: 0.000275 1/min
particle_loss: 0.003385 1/min
initial:
  NO: 0.06683 ppm
  NO2: 0.0321 ppm
  METHANE: 1.8 ppm
  C2-BENZ: 0.3413 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 53
