format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 124-TMB
group: NOx
note: >-
  The scanned table's row is damaged. The measurement is taken to be at the last full hour.
mechanism: saprc11
duration: 484 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 297.8 K
dilution: 0.00015 1/min
particle_loss: 0.006167 1/min
initial:
  NO: 0.1206 ppm
  METHANE: 1.8 ppm
  124-TMB: 0.07858 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 15
