format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 650 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.137 1/min
temperature: 301 K
particle_loss: 0.003891 1/min
initial:
  H2O2: 1.712 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.05 ppm
