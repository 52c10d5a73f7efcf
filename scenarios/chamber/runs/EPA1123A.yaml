format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 124-TMB
group: NOx
mechanism: saprc11
duration: 399 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.1 K
dilution: 0.0005 1/min
particle_loss: 0.002119 1/min
initial:
  NO: 0.01018 ppm
  METHANE: 1.8 ppm
  124-TMB: 0.08 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 7
