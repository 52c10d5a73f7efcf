format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 450 min
walls: EPA-3A
lamp: ITCUSE
k1: 0.165 1/min
temperature: 301.9 K
particle_loss: 0.004353 1/min
initial:
  NO: 0.01367 ppm
  NO2: 0.008635 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.05122 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  7 9
