format: reactivity scenario 1
id: PHIPA1
name: Philadelphia, PA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 39.96 deg
  declination: 18.702 deg
  solar_offset: -67.15 min
start: 08:00
end: 18:00
organics:
  total: 19.005 mmol C/m2
  initial_fraction: 0.25115
  mixture: ARBMIX1
nox:
  total: 3.072 mmol/m2
  initial_fraction: 0.24133
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.3 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.053 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  297             29330       250
  09:00  299             30390       556.7
  10:00  300             29430       863.5
  11:00  302             29520       1170.2
  12:00  303             29180       1476.4
  13:00  304             28700       1584.2
  14:00  306             29670       1692.1
  15:00  306             29670       1800
  16:00  306             29670       -
  17:00  306             29670       -
  18:00  305             28510       1800
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0026336        0.0025207   0.046927         2.9148e-05             1.57907e-05
  09:00  0.0027476        0.0024937   0.046885         3.6435e-05             1.70054e-05
  10:00  0.0026879        0.0023637   0.047134         6.3154e-05             1.94354e-05
  11:00  0.00096479       0.0010448   0.016241         8.0157e-05             2.79375e-05
  12:00  0.00098209       0.0010729   0.017287         9.9589e-05             3.1582e-05
  13:00  0.00097672       0.0010284   0.017021         0.00014331             3.5226e-05
  14:00  0.00035441       0.0005107   0.0084602        0.0001676              9.8389e-05
  15:00  0.00036038       0.00051187  0.0086788        0.00016517             -
  16:00  0.00037589       0.00053764  0.0093818        0.00015789             9.7175e-05
  17:00  0.00039737       0.00055989  0.010298         0.00013117             9.1101e-05
  18:00  0                0           0                0                      0
