format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: M-XYLENE
group: NOx
note: >-
  The scanned table's row is damaged. The measurement is taken to be at the last full hour.
mechanism: saprc11
duration: 540 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.9 K
particle_loss: 0.004494 1/min
initial:
  NO: 0.192 ppm
  NO2: 0.003731 ppm
  METHANE: 1.8 ppm
  M-XYLENE: 0.5732 ppm
measured: |
  time[h] pm_corrected[um3/cm3]
  9 163
