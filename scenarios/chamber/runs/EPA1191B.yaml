format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
mechanism: saprc11
duration: 527 min
walls: EPA-9B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.7 K
particle_loss: 0.002457 1/min
initial:
  NO: 0.04571 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.0836 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  8 10
