format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: BENZENE
group: NOx and added VOC or CO
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 364 min
walls: EPA-4A
lamp: ITCUSE
k1: 0.154 1/min
temperature: 304.4 K
particle_loss: 0.002498 1/min
initial:
  NO: 0.01995 ppm
  NO2: 0.00137 ppm
  CO: 25.85 ppm
  METHANE: 1.8 ppm
  BENZENE: 2.928 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 3
