format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-ET-TOL
group: H2O2
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 216 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.3 K
particle_loss: 0.002255 1/min
initial:
  H2O2: 1.015 ppm
  METHANE: 1.8 ppm
  M-ET-TOL: 0.202 ppm
