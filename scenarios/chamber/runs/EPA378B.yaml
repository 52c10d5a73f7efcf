format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx and added VOC or CO
mechanism: saprc11
duration: 586 min
walls: EPA-4B
lamp: ITCUSE
k1: 0.165 1/min
temperature: 301.5 K
particle_loss: 0.004195 1/min
initial:
  NO: 0.02512 ppm
  NO2: 0.00205 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.05773 ppm
  PROPENE: 0.06359 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  9 4
