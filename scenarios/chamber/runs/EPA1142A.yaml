format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: C2-BENZ
group: NOx
mechanism: saprc11
duration: 367 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.6 K
dilution: 4e-05 1/min
particle_loss: 0.005212 1/min
initial:
  NO: 0.047 ppm
  METHANE: 1.8 ppm
  C2-BENZ: 0.1003 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 15
