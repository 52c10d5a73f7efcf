format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 698 min
walls: EPA-5A
lamp: Vortek1
k1: 0.26 1/min
temperature: 296 K
particle_loss: 0.004474 1/min
initial:
  NO: 0.07751 ppm
  NO2: 0.00091 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1596 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 107
