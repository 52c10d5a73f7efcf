format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 387 min
walls: EPA-3A
lamp: ITCUSE
k1: 0.178 1/min
temperature: 301.4 K
particle_loss: 0.004476 1/min
initial:
  NO: 0.006919 ppm
  NO2: 0.002628 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.05429 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 7
