format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: P-XYLENE
group: NOx
mechanism: saprc11
duration: 375 min
walls: EPA-4B
lamp: ITCUSE
k1: 0.153 1/min
temperature: 306.3 K
particle_loss: 0.003341 1/min
initial:
  NO: 0.02183 ppm
  NO2: 0.002043 ppm
  METHANE: 1.8 ppm
  P-XYLENE: 0.09977 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  6 5
