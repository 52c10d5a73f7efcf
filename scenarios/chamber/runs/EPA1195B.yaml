format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: BENZENE
group: NOx
mechanism: saprc11
duration: 376 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.3 K
particle_loss: 0.002654 1/min
initial:
  NO: 0.04394 ppm
  NO2: 0.002403 ppm
  METHANE: 1.8 ppm
  BENZENE: 1.005 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 60
