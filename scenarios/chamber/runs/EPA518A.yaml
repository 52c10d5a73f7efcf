format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-XYLENE
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 688 min
walls: EPA-5A
lamp: ITCUSE
k1: 0.138 1/min
temperature: 300.3 K
particle_loss: 0.007152 1/min
initial:
  NO: 0.1918 ppm
  NO2: 0.01814 ppm
  METHANE: 1.8 ppm
  O-XYLENE: 0.2005 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 54
