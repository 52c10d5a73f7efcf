format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 123-TMB
group: NOx
mechanism: saprc11
duration: 315 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.5 K
particle_loss: 0.005447 1/min
initial:
  NO: 0.0219 ppm
  METHANE: 1.8 ppm
  123-TMB: 0.07993 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 23
