format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 612 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.139 1/min
temperature: 300.5 K
particle_loss: 0.005739 1/min
initial:
  H2O2: 1.712 ppm
  CO: 15 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.041 ppm
