format: reactivity scenario 1
id: NASTN1
name: Nashville, TN
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 36.15 deg
  declination: 23.444 deg
  solar_offset: -48.99 min
start: 08:00
end: 18:00
organics:
  total: 7.365 mmol C/m2
  initial_fraction: 0.77219
  mixture: ARBMIX1
nox:
  total: 0.915 mmol/m2
  initial_fraction: 0.36634
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.8 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.05 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  297             24100       250
  09:00  300             24330       518.7
  10:00  302             22720       787.5
  11:00  304             22030       1056.2
  12:00  306             21280       1324.5
  13:00  307             18930       1419
  14:00  307             17910       1513.5
  15:00  307             16880       1608
  16:00  307             18420       -
  17:00  306             18870       -
  18:00  306             20320       1608
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00088222       0.0013059   0.0056775        0.00012388             6.8022e-05
  09:00  0.00089761       0.0013531   0.0057543        0.00019675             7.8954e-05
  10:00  0.00085758       0.0012469   0.005583         0.00027934             8.9887e-05
  11:00  0.00016936       0.00093613  0.0012289        0.00031091             8.2598e-05
  12:00  0.00018322       0.00094399  0.0012761        0.00033035             8.7457e-05
  13:00  0.00016628       0.00092826  0.0012111        -                      -
  14:00  0.00016936       0.00094399  0.0012584        0.0003182              8.5027e-05
  15:00  0.00014935       0.00095186  0.0012938        0.00030848             8.3813e-05
  16:00  0.00015704       0.00096759  0.0013943        0.00027934             7.8955e-05
  17:00  0.00016474       0.00098333  0.0015124        0.00025747             7.774e-05
  18:00  0                0           0                0                      0
