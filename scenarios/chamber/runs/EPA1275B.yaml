format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 24M-PHEN
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 259 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.2 K
dilution: 0.00015 1/min
particle_loss: 0.006505 1/min
initial:
  NO: 0.05268 ppm
  METHANE: 1.8 ppm
  24M-PHEN: 0.03972 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  4 32
