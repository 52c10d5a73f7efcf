format: reactivity walls 1
source: >-
  W. P. L. Carter's chamber files (github.com/SAPRC/MechGen).
o3_loss: 0.000108 1/min
no2_loss: 0.00016 1/min
hono_yield: 0.2
n2o5_loss: 0.0028 1/min
hono_source: 1e-05 ppm
hcho_source: 1e-05 ppm
particle_source: 9.43e-07 ppm
initial_hono: 5e-05 ppm
particle_loss: 0.004171 1/min
water: 344 ppm
