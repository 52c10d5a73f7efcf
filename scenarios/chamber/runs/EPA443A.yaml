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
walls: EPA-4A
lamp: Vortek1
k1: 0.26 1/min
temperature: 304.4 K
particle_loss: 0.003298 1/min
initial:
  NO: 0.02957 ppm
  NO2: 0.001777 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.1697 ppm
fitted_oh: |
  time[min] OH[ppm]
  0 1.922e-07
  60 3.193e-07
  197 8.017e-08
