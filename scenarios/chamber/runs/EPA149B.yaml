format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 483 min
walls: EPA-3A
lamp: Vortek1
k1: 0.26 1/min
temperature: 303.5 K
particle_loss: 0.003784 1/min
initial:
  NO: 0.05117 ppm
  NO2: 0.003078 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1635 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 63
