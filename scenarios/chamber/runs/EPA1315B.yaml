format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-XYLENE
group: NOx
mechanism: saprc11
duration: 359 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.3 K
particle_loss: 0.005142 1/min
initial:
  NO: 0.02224 ppm
  METHANE: 1.8 ppm
  O-XYLENE: 0.07824 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 18
