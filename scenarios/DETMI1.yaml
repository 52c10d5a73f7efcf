format: reactivity scenario 1
id: DETMI1
name: Detroit, MI
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 42.36 deg
  declination: 17.711 deg
  solar_offset: -98.66 min
start: 08:00
end: 18:00
organics:
  total: 17.291 mmol C/m2
  initial_fraction: 0.50512
  mixture: ARBMIX1
nox:
  total: 2.536 mmol/m2
  initial_fraction: 0.44851
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.7 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.068 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  299             29370       250
  09:00  301             29030       565.5
  10:00  304             29760       880.9
  11:00  306             28020       1196.4
  12:00  307             28100       1511.2
  13:00  308             28090       1622.1
  14:00  309             26840       1733.1
  15:00  309             26270       1844
  16:00  310             27150       -
  17:00  310             30170       -
  18:00  308             29710       1844
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0011673        0.0014572   0.028807         6.5583e-05             3.0368e-05
  09:00  0.0011608        0.0014217   0.027797         0.00014331             3.887e-05
  10:00  0.0011004        0.0013508   0.026645         0.00019918             4.7372e-05
  11:00  0.0011103        0.0013607   0.027241         0.00022347             4.8587e-05
  12:00  0.0011378        0.0014033   0.028742         0.00024047             5.2232e-05
  13:00  0.00050431       0.00041857  0.016182         0.00025747             9.9604e-05
  14:00  0.00050759       0.00043985  0.0164           0.00025505             9.8389e-05
  15:00  0.00049972       0.00042992  0.013133         0.00025262             -
  16:00  0.00052071       0.00045546  0.01383          0.00025747             0.000105677
  17:00  0.00053907       0.00045404  0.012052         0.00022104             8.9886e-05
  18:00  0                0           0                0                      0
