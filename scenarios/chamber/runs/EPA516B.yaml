format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 618 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.138 1/min
temperature: 300.7 K
particle_loss: 0.00542 1/min
initial:
  NO: 0.06971 ppm
  NO2: 0.004348 ppm
  CO: 26 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1607 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  10 13
