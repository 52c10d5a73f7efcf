format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 511 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.3 K
particle_loss: 0.005546 1/min
initial:
  NO: 0.05844 ppm
  NO2: 0.002087 ppm
  CO: 8.326 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.08444 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 10
