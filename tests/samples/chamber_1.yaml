# Frozen: every later version must read this file, and the two that it names, in the same way.
format: reactivity chamber 1
source: made up
id: sample
compound: toluene
group: NOx
note: Every key of version 1.
mechanism: saprc11
base: EPA1098B
duration: 2 h
lamp: lamp_1.yaml
k1: 0.005 1/s
walls: walls_1.yaml
temperature: |
  time[min] temperature[C]
  0 25
  60 27
water: 2000 ppm
dilution: 0.6 %/h
particle_loss: 0.3 1/h
initial:
  NO: 20 ppb
  toluene: 0.5 ppm
  H2O2: 1 ppm
fitted_oh: |
  time[min] OH[ppt]
  0 0.1
  60 0.2
measured: |
  time[h] O3[ppb] d_o3_no[ppm] int_oh[ppt min] pm[um3/cm3] pm_corrected[um3/cm3] d_o3_no_change[ppb] int_oh_change[ppt min]
  1 40 0.06 6 - - 30 -
  2 60 0.08 18 10 12 35 2
