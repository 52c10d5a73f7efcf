format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
mechanism: saprc11
duration: 347 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298 K
particle_loss: 0.007727 1/min
initial:
  NO2: 3.643e-05 ppm
  H2O2: 1 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.124 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 55
