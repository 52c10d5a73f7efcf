format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
mechanism: saprc11
duration: 646 min
walls: EPA-5A
lamp: ITCUSE
k1: 0.138 1/min
temperature: 300.8 K
particle_loss: 0.005269 1/min
initial:
  H2O2: 2.283 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1055 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  10 49
