format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
mechanism: saprc11
duration: 572 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.139 1/min
temperature: 300.6 K
particle_loss: 0.003788 1/min
initial:
  H2O2: 1 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1107 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  9 37
