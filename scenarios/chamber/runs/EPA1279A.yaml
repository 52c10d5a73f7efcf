format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-CRESOL
group: NOx
mechanism: saprc11
duration: 224 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 297.9 K
particle_loss: 0.006969 1/min
initial:
  NO: 0.02679 ppm
  METHANE: 1.8 ppm
  O-CRESOL: 0.08 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  3 85
