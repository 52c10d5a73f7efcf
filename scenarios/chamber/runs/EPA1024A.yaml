format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 26M-PHEN
group: H2O2
mechanism: saprc11
duration: 340 min
walls: EPA-7A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.6 K
particle_loss: 0.006093 1/min
initial:
  NO: 7.275e-05 ppm
  NO2: 0.0004558 ppm
  H2O2: 4 ppm
  METHANE: 1.8 ppm
  26M-PHEN: 0.04 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 43
