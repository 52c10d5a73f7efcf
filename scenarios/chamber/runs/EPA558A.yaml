format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 509 min
walls: EPA-5A
lamp: Vortek1
k1: 0.26 1/min
temperature: 295.6 K
particle_loss: 0.004688 1/min
initial:
  NO: 0.07949 ppm
  NO2: 0.002299 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.132 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 69
