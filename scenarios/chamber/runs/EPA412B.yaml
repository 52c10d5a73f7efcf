format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: BENZENE
group: NOx
mechanism: saprc11
duration: 364 min
walls: EPA-4B
lamp: ITCUSE
k1: 0.154 1/min
temperature: 304 K
particle_loss: 0.003313 1/min
initial:
  NO: 0.02018 ppm
  NO2: 0.001707 ppm
  METHANE: 1.8 ppm
  BENZENE: 2.928 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 38
