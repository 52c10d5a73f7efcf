format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-ET-TOL
group: NOx
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 519 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.4 K
particle_loss: 0.004497 1/min
initial:
  NO: 0.022 ppm
  METHANE: 1.8 ppm
  O-ET-TOL: 0.1004 ppm
