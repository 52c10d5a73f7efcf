format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
note: >-
  The temperature is the mean of all runs.
mechanism: saprc11
duration: 635 min
walls: EPA-6B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 299 K
particle_loss: 0.002927 1/min
initial:
  NO: 0.07093 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.06778 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  10 4
