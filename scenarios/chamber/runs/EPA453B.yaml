format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 676 min
walls: EPA-4B
lamp: ITCUSE
k1: 0.149 1/min
temperature: 301.4 K
particle_loss: 0.003682 1/min
initial:
  NO: 0.09363 ppm
  CO: 9.382 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.3157 ppm
  PROPENE: 0.2819 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 81
