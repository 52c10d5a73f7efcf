format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 124-TMB
group: H2O2
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 324 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.4 K
particle_loss: 0.005919 1/min
initial:
  H2O2: 1.015 ppm
  METHANE: 1.8 ppm
  124-TMB: 0.07919 ppm
