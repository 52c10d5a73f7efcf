format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 664 min
walls: EPA-3B
lamp: ITCUSE
k1: 0.178 1/min
temperature: 301.3 K
particle_loss: 0.002242 1/min
initial:
  NO: 0.4341 ppm
  NO2: 0.04403 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.401 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 138
