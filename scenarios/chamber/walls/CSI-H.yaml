format: reactivity walls 1
source: >-
  W. P. L. Carter's chamber files (github.com/SAPRC/MechGen).
lamp: CSIROI
o3_loss: 1.2e-05 1/min
no2_loss: 7.2e-05 1/min
hono_yield: 0.42
n2o5_loss: 0.0006 1/min
n2o5_hydrolysis: 1.48e-05 1/ppm/min
hno3_loss: 0.000198 1/min
oh_to_ho2: 250 1/min
hono_source: 4e-06 ppm
water: 1000 ppm
