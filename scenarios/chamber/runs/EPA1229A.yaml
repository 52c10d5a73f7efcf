format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: P-ET-TOL
group: NOx
mechanism: saprc11
duration: 492 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.2 K
particle_loss: 0.0082 1/min
initial:
  NO: 0.1922 ppm
  METHANE: 1.8 ppm
  P-ET-TOL: 0.1999 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 63
