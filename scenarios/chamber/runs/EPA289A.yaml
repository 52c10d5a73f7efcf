format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx and added VOC or CO
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 492 min
walls: EPA-3A
lamp: ITCUSE
k1: 0.165 1/min
temperature: 301.2 K
particle_loss: 0.003234 1/min
initial:
  NO: 0.01496 ppm
  NO2: 0.009498 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.2158 ppm
  ETHANE: 24.58 ppm
