format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-XYLENE
group: NOx
mechanism: saprc11
duration: 647 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.138 1/min
temperature: 301 K
particle_loss: 0.004576 1/min
initial:
  NO: 0.0194 ppm
  NO2: 0.001388 ppm
  METHANE: 1.8 ppm
  O-XYLENE: 0.1011 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  10 15
