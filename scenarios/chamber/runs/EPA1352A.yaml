format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 124-TMB
group: NOx
mechanism: saprc11
duration: 461 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 297.1 K
dilution: 0.00015 1/min
particle_loss: 0.00406 1/min
initial:
  NO: 0.1934 ppm
  METHANE: 1.8 ppm
  124-TMB: 0.07949 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  7 4
