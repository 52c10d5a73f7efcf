format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: BENZENE
group: H2O2
mechanism: saprc11
duration: 394 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.5 K
dilution: 3e-05 1/min
particle_loss: 0.006266 1/min
initial:
  H2O2: 5 ppm
  METHANE: 1.8 ppm
  BENZENE: 0.4884 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 24
