format: reactivity walls 1
source: >-
  W. P. L. Carter's chamber files (github.com/SAPRC/MechGen).
lamp: CTCREC_4
o3_loss: 8.5e-05 1/min
no2_loss: 0.00016 1/min
hono_yield: 0.2
n2o5_loss: 0.0028 1/min
n2o5_hydrolysis: 1.1e-06 1/ppm/min
oh_to_ho2: 250 1/min
hono_source: 9.5e-05 ppm
initial_hono_fraction: 0.008
dilution: 2.5e-05 1/min
water: 1000 ppm
