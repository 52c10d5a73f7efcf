format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: H2O2
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 233 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.5 K
particle_loss: 0.004883 1/min
initial:
  H2O2: 5 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.08233 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  3 12
