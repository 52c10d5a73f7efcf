format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 348 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298.1 K
dilution: 5e-05 1/min
particle_loss: 0.003558 1/min
initial:
  NO: 0.01434 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.3908 ppm
  PROPENE: 0.4307 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 1.5
