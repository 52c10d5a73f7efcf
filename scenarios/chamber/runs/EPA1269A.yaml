format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: N-C3-BEN
group: H2O2
note: >-
  The scanned table's row is damaged. The measurement is taken to be at the last full hour.
mechanism: saprc11
duration: 244 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 297.8 K
dilution: 4e-05 1/min
particle_loss: 0.003472 1/min
initial:
  H2O2: 2.029 ppm
  METHANE: 1.8 ppm
  N-C3-BEN: 0.1 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  4 31
