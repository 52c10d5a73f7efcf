format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 124-TMB
group: NOx
mechanism: saprc11
duration: 495 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.4 K
particle_loss: 0.00533 1/min
initial:
  NO: 0.01051 ppm
  METHANE: 1.8 ppm
  124-TMB: 0.06 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 9
