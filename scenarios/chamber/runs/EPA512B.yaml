format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-XYLENE
group: H2O2
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 667 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.139 1/min
temperature: 299.3 K
particle_loss: 0.004871 1/min
initial:
  H2O2: 4.566 ppm
  METHANE: 1.8 ppm
  O-XYLENE: 0.1202 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 51
