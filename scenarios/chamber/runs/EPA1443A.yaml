format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx and added VOC or CO
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 481 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 298 K
particle_loss: 0.003342 1/min
initial:
  NO: 0.01685 ppm
  NO2: 0.0009702 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.4069 ppm
  PROPENE: 0.3052 ppm
