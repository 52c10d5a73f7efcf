format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: I-C3-BEN
group: H2O2
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 243 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.1 K
particle_loss: 0.005769 1/min
initial:
  H2O2: 2.029 ppm
  METHANE: 1.8 ppm
  I-C3-BEN: 0.185 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  4 44
