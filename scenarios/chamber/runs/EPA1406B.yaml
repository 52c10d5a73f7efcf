format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-ET-TOL
group: H2O2
mechanism: saprc11
duration: 296 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.9 K
dilution: 4e-05 1/min
particle_loss: 0.00657 1/min
initial:
  H2O2: 1.015 ppm
  METHANE: 1.8 ppm
  O-ET-TOL: 0.09585 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  4 38
