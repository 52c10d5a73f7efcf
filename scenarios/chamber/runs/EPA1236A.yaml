format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: BENZENE
group: NOx
mechanism: saprc11
duration: 409 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298 K
particle_loss: 0.007269 1/min
initial:
  NO: 0.0536 ppm
  METHANE: 1.8 ppm
  BENZENE: 0.9285 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 74
