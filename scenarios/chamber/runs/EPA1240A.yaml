format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 26M-PHEN
group: H2O2
mechanism: saprc11
duration: 340 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 297.4 K
particle_loss: 0.007405 1/min
initial:
  H2O2: 1.015 ppm
  METHANE: 1.8 ppm
  26M-PHEN: 0.09796 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 133
