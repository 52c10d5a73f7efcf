format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: I-C3-BEN
group: NOx
mechanism: saprc11
duration: 462 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.2 K
dilution: 2.5e-05 1/min
particle_loss: 0.00397 1/min
initial:
  NO: 0.0219 ppm
  METHANE: 1.8 ppm
  I-C3-BEN: 0.1001 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  7 23
