format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: PHENOL
group: NOx
mechanism: saprc11
duration: 546 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298 K
dilution: 0.0001 1/min
particle_loss: 0.005317 1/min
initial:
  NO: 0.1466 ppm
  METHANE: 1.8 ppm
  PHENOL: 0.14 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  9 125
