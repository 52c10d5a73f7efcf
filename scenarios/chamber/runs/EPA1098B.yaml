format: reactivity chamber 1
source: >-
  Inputs: W. P. L. Carter's chamber files (github.com/SAPRC/MechGen). Measurement: Carter, Heo,
  Cocker and Nakao (2012), SOA Formation: Chamber Study and Model Development, Table A-3.
compound: TOLUENE
group: NOx
note: >-
  The scanned table's row is damaged.
mechanism: saprc11
duration: 360 min
walls: EPA-8B
lamp: ITCUSE
k1: 0.131 1/min
temperature: 297.7 K
particle_loss: 0.003472 1/min
initial:
  NO: 0.02857 ppm
  NO2: 0.001227 ppm
  METHANE: 1.8 ppm
  TOLUENE: 0.08353 ppm
fitted_oh: |
  time[min] OH[ppm]
  0 8.468e-08
  60 1.579e-07
  132.5 2.378e-07
measured: |
  time[h] pm_corrected[um3/cm3]
  6 3
