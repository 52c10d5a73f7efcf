format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-ET-TOL
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 252 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.5 K
particle_loss: 0.003871 1/min
initial:
  NO: 0.0565 ppm
  METHANE: 1.8 ppm
  O-ET-TOL: 0.21 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  4 68
