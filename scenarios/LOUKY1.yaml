format: reactivity scenario 1
id: LOUKY1
name: Louisville, KY
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 38.14 deg
  declination: 23.226 deg
  solar_offset: -102.78 min
start: 08:00
end: 18:00
organics:
  total: 13.742 mmol C/m2
  initial_fraction: 0.59859
  mixture: ARBMIX1
nox:
  total: 2.483 mmol/m2
  initial_fraction: 0.22491
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.075 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  290             15270       250
  09:00  293             16120       698.8
  10:00  296             16620       1147.7
  11:00  300             17620       1596.5
  12:00  301             16850       2044.5
  13:00  303             16450       2202.3
  14:00  305             15210       2360.2
  15:00  305             15210       2518
  16:00  306             15610       -
  17:00  306             16090       -
  18:00  305             15670       2518
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00084576       0.00163     0.01295          2.9148e-05             2.06495e-05
  09:00  0.00082761       0.0016198   0.012206         4.858e-05              2.9153e-05
  10:00  0.0007847        0.0015662   0.011237         8.0157e-05             3.7656e-05
  11:00  0.00078305       0.0015604   0.011219         0.00010202             3.887e-05
  12:00  0.00080038       0.0015793   0.011881         0.00014331             4.6158e-05
  13:00  0.00079296       0.0015257   0.011615         0.00018218             5.2231e-05
  14:00  0.00080038       0.0015633   0.011922         -                      -
  15:00  0.00081276       0.0015691   0.012395         0.00041779             0.000132401
  16:00  0.0001279        0.00014779  0.0020028        0.00039836             0.000129971
  17:00  0.00011469       0.00015648  0.0021918        0.00034735             0.000120254
  18:00  0                0           0                0                      0
