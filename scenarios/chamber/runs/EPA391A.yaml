format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 543 min
walls: EPA-4A
lamp: ITCUSE
k1: 0.158 1/min
temperature: 300.9 K
particle_loss: 0.004402 1/min
initial:
  NO: 0.02061 ppm
  NO2: 0.001841 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.06 ppm
  ETOH: 0.294 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  9 5
