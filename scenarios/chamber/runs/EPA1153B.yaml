format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 135-TMB
group: NOx
note: >-
  The scanned table's row is damaged. The measurement is taken to be at the last full hour.
mechanism: saprc11
duration: 319 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.6 K
dilution: 5e-05 1/min
particle_loss: 0.007381 1/min
initial:
  NO: 0.02036 ppm
  METHANE: 1.8 ppm
  135-TMB: 0.08 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 14
