format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 135-TMB
group: H2O2
note: >-
  The scanned table's row is damaged. The measurement is taken to be at the last full hour.
mechanism: saprc11
duration: 496 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.5 K
dilution: 5e-05 1/min
particle_loss: 0.006213 1/min
initial:
  H2O2: 0.8 ppm
  METHANE: 1.8 ppm
  135-TMB: 0.07929 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 53
