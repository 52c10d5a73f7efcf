format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 427 min
walls: EPA-7A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 299.7 K
particle_loss: 0.004689 1/min
initial:
  NO: 0.07583 ppm
  NO2: 0.0007019 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.2787 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  7 41
