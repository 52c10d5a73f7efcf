format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 359 min
walls: EPA-3B
lamp: Vortek1
k1: 0.26 1/min
temperature: 304.6 K
particle_loss: 0.005401 1/min
initial:
  NO: 0.0573 ppm
  NO2: 0.03559 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.05351 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 6
