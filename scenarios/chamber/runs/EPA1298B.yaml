format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 135-TMB
group: H2O2
mechanism: saprc11
duration: 385 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.2 K
particle_loss: 0.008095 1/min
initial:
  H2O2: 1.015 ppm
  METHANE: 1.8 ppm
  135-TMB: 0.04 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 43
