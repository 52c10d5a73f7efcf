format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 474 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.9 K
particle_loss: 0.00604 1/min
initial:
  NO: 0.0434 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.076 ppm
