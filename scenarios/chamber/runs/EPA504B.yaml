format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: P-XYLENE
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 694 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.14 1/min
temperature: 298.2 K
particle_loss: 0.004225 1/min
initial:
  NO: 0.1202 ppm
  NO2: 0.01008 ppm
  METHANE: 1.8 ppm
  P-XYLENE: 0.2624 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 96
