format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: 135-TMB
group: NOx
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 417 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.6 K
dilution: 5e-05 1/min
particle_loss: 0.006151 1/min
initial:
  NO: 0.01109 ppm
  METHANE: 1.8 ppm
  135-TMB: 0.07935 ppm
