format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 500 min
walls: EPA-3A
lamp: ITCUSE
k1: 0.165 1/min
temperature: 301 K
particle_loss: 0.006192 1/min
initial:
  NO: 0.02649 ppm
  NO2: 0.01673 ppm
  CO: 39.36 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1054 ppm
  FORMALD: 0.0278 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 6
