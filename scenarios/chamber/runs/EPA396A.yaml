format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 374 min
walls: EPA-4A
lamp: ITCUSE
k1: 0.157 1/min
temperature: 300.5 K
particle_loss: 0.004246 1/min
initial:
  NO: 0.02034 ppm
  NO2: 0.001428 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.05272 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 10
