format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: H2O2
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 266 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299.8 K
dilution: 0.0001 1/min
particle_loss: 0.003788 1/min
initial:
  H2O2: 1.5 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.085 ppm
