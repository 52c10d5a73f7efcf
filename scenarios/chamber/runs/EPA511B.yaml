format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: P-XYLENE
group: H2O2
mechanism: saprc11
duration: 682 min
walls: EPA-5B
lamp: ITCUSE
k1: 0.139 1/min
temperature: 302.9 K
particle_loss: 0.004566 1/min
initial:
  H2O2: 2.283 ppm
  METHANE: 1.8 ppm
  P-XYLENE: 0.1182 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  11 18
