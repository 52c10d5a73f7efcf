format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
mechanism: saprc11
duration: 371 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.4 K
particle_loss: 0.002782 1/min
initial:
  H2O2: 2.004 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.2288 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 137
