format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 340 min
walls: EPA-7B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.6 K
particle_loss: 0.005156 1/min
initial:
  NO: 1.907e-05 ppm
  NO2: 0.0004771 ppm
  H2O2: 4 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.2297 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  5 30
