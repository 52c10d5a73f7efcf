format: reactivity scenario 1
id: SAIMO1
name: Saint Louis, MO
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 38.63 deg
  declination: 22.45 deg
  solar_offset: -65.84 min
start: 08:00
end: 18:00
organics:
  total: 25.628 mmol C/m2
  initial_fraction: 0.19417
  mixture: ARBMIX1
nox:
  total: 4.215 mmol/m2
  initial_fraction: 0.14217
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.3 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.082 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  299             19770       250
  09:00  301             18940       522.1
  10:00  304             18620       794.2
  11:00  305             19250       1066.3
  12:00  305             18790       1337.9
  13:00  306             19400       1433.6
  14:00  307             18470       1529.3
  15:00  307             17440       1625
  16:00  308             18990       -
  17:00  307             18470       -
  18:00  307             18980       1625
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0028963        0.003363    0.087567         5.8296e-05             1.82207e-05
  09:00  0.002841         0.0031845   0.082262         0.00012388             2.18647e-05
  10:00  0.0027101        0.0029549   0.077743         -                      -
  11:00  0.0027384        0.0029899   0.079385         0.0001846              4.6158e-05
  12:00  0.00036724       0.00030309  0.0059788        0.00018946             4.9802e-05
  13:00  0.00036326       0.00026894  0.0057425        0.00021861             5.2231e-05
  14:00  0.00036592       0.00029711  0.0059316        -                      -
  15:00  0.00036901       0.00030053  0.0060379        0.00023804             5.709e-05
  16:00  0.00038096       0.00031333  0.0063806        0.00020161             5.1017e-05
  17:00  0.00039821       0.00032187  0.0068296        0.0001846              4.9802e-05
  18:00  0                0           0                0                      0
