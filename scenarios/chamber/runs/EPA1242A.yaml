format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-ET-TOL
group: H2O2
mechanism: saprc11
duration: 425 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.1 K
particle_loss: 0.006944 1/min
initial:
  H2O2: 1.015 ppm
  METHANE: 1.8 ppm
  O-ET-TOL: 0.2486 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  7 97
