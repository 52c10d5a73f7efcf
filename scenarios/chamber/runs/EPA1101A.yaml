format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 491 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.8 K
particle_loss: 0.005458 1/min
initial:
  NO: 0.01887 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.07878 ppm
