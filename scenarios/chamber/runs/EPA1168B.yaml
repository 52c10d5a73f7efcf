format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-ET-TOL
group: NOx
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 404 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 297.6 K
particle_loss: 0.006619 1/min
initial:
  NO: 0.1001 ppm
  METHANE: 1.8 ppm
  O-ET-TOL: 0.09969 ppm
