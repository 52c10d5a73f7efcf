format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx
note: >-
  The measurement is illegible in the scanned table.
mechanism: saprc11
duration: 377 min
walls: EPA-3A
lamp: Vortek1
k1: 0.26 1/min
temperature: 305.1 K
particle_loss: 0.006278 1/min
initial:
  NO: 0.02661 ppm
  NO2: 0.01551 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.262 ppm
