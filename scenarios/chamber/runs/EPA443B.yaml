format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 364 min
walls: EPA-4B
lamp: Vortek1
k1: 0.26 1/min
temperature: 304.4 K
particle_loss: 0.003284 1/min
initial:
  NO: 0.06605 ppm
  NO2: 0.03299 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.3645 ppm
