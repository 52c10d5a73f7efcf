format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 750 min
walls: EPA-4A
lamp: ITCUSE
k1: 0.151 1/min
temperature: 300.8 K
particle_loss: 0.002825 1/min
initial:
  NO: 0.01117 ppm
  NO2: 0.0008848 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1612 ppm
  PROPENE: 0.3624 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  12 3
