format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: BENZENE
group: H2O2
note: >-
  The measurement is illegible in the scanned table. The temperature is the mean of all runs.
mechanism: saprc11
duration: 375 min
walls: EPA-9A
lamp: ITCUSE
k1: 0.401 1/min
temperature: 299 K
particle_loss: 0.005269 1/min
initial:
  H2O2: 2.029 ppm
  METHANE: 1.8 ppm
  BENZENE: 0.9568 ppm
