format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: H2O2
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 658 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.8 K
particle_loss: 0.006373 1/min
initial:
  H2O2: 1.168 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.0708 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  10 24
