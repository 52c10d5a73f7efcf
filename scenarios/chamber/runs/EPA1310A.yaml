format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-XYLENE
group: H2O2
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 357 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.7 K
particle_loss: 0.006155 1/min
initial:
  H2O2: 1.015 ppm
  METHANE: 1.8 ppm
  O-XYLENE: 0.12 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 26
