format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 735 min
walls: EPA-3B
lamp: ITCUSE
k1: 0.165 1/min
temperature: 301.6 K
particle_loss: 0.004153 1/min
initial:
  NO: 0.03024 ppm
  NO2: 0.01869 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.2377 ppm
  PROPENE: 0.2628 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  12 40
