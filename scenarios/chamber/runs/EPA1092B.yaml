format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 375 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.8 K
particle_loss: 0.005862 1/min
initial:
  NO: 0.08963 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.3097 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 50
