format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx
note: >-
  The scanned table's row is damaged. The measurement is taken to be at the last full hour.
mechanism: saprc11
duration: 583 min
walls: EPA-8A
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.7 K
particle_loss: 0.004962 1/min
initial:
  NO: 0.01442 ppm
  NO2: 0.001205 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.08353 ppm
fitted_oh: |
  time[min] OH[ppm]
  0 1.428e-07
  60 3.042e-07
  147.5 1.318e-07
measured: |
  time[h] pm_corrected[um3/cm3]
  9 8
