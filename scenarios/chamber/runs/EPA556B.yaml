format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 698 min
walls: EPA-5B
lamp: Vortek1
k1: 0.26 1/min
temperature: 296 K
particle_loss: 0.006882 1/min
initial:
  NO: 0.07767 ppm
  NO2: 0.001025 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.1588 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 116
