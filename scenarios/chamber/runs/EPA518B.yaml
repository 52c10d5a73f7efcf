format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: O-XYLENE
group: NOx
mechanism: saprc11
duration: 688 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.138 1/min
temperature: 300.3 K
particle_loss: 0.004437 1/min
initial:
  NO: 0.04029 ppm
  NO2: 0.002866 ppm
  METHANE: 1.8 ppm
  O-XYLENE: 0.2004 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 38
