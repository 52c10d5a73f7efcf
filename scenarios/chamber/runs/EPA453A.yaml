format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 676 min
walls: EPA-4A
lamp: ITCUSE
k1: 0.149 1/min
temperature: 301.4 K
particle_loss: 0.003797 1/min
initial:
  NO: 0.09207 ppm
  CO: 9.238 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.3109 ppm
  PROPENE: 0.2776 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 75
