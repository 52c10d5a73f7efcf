format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
mechanism: saprc11
duration: 425 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.6 K
dilution: 0.0003 1/min
particle_loss: 0.006512 1/min
initial:
  H2O2: 1.1 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.07846 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  7 71
