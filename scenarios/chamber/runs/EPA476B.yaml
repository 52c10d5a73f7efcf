format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 721 min
walls: EPA-4B
lamp: ITCUSE
k1: 0.146 1/min
temperature: 301.7 K
particle_loss: 0.003646 1/min
initial:
  H2O2: 1 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.055 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  12 28
