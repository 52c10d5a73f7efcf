format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-ET-TOL
group: NOx
note: >-
  The scanned table's row is damaged. The measurement is taken to be at the last full hour.
mechanism: saprc11
duration: 472 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.3 K
particle_loss: 0.006905 1/min
initial:
  NO: 0.06047 ppm
  METHANE: 1.8 ppm
  O-ET-TOL: 0.09947 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  7 49
