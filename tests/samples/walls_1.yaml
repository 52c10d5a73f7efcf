format: reactivity walls 1
source: made up
based_on: EPA-8A
lamp: Vortek1
o3_loss: 1e-4 1/min
no2_loss: 2e-4 1/min
hono_yield: 30 %
n2o5_loss: 4e-3 1/min
n2o5_hydrolysis: 5e-7 1/ppm/min
hno3_loss: 6e-4 1/min
h2o2_loss: 7e-4 1/min
oh_to_ho2: 80 1/min
hono_source: 9 ppt
hcho_source: 10 ppt
particle_source: 1.1 ppt
initial_hono: 0.12 ppb
initial_hono_fraction: 0.013
particle_loss: 0.014 1/min
dilution: 1.5e-5 1/min
water: 1600 ppm
initial:
  CO: 1.7 ppm
