format: reactivity scenario 1
id: JACFL1
name: Jacksonville, FL
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 30.36 deg
  declination: 16.601 deg
  solar_offset: -82.9 min
start: 08:00
end: 18:00
organics:
  total: 7.73 mmol C/m2
  initial_fraction: 0.63066
  mixture: ARBMIX1
nox:
  total: 1.014 mmol/m2
  initial_fraction: 0.41073
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.04 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  287             14180       250
  09:00  291             15210       494.4
  10:00  295             15560       738.8
  11:00  299             14820       983.2
  12:00  300             15370       1227.1
  13:00  300             15370       1313.1
  14:00  301             15920       1399
  15:00  301             16290       1485
  16:00  301             16290       -
  17:00  301             17770       -
  18:00  299             17120       1485
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00061615       0.0010116   0.0073613        3.6435e-05             2.6723e-05
  09:00  0.00062642       0.0010187   0.0070364        5.3438e-05             3.7655e-05
  10:00  0.00058241       0.00094769  0.0064042        9.4731e-05             4.8588e-05
  11:00  0.00058094       0.00093704  0.0063924        0.00012388             5.2231e-05
  12:00  0.00059708       0.00097253  0.0067528        0.00011902             -
  13:00  0.00058974       0.00087315  0.0066228        0.00012631             5.3446e-05
  14:00  0.00059855       0.00095834  0.0068           0.00012145             -
  15:00  0.00061468       0.00097608  0.0070304        0.00012631             -
  16:00  0.00065283       0.0010329   0.0076449        0.00011902             -
  17:00  0.00069684       0.0010932   0.0083006        7.7728e-05             4.4943e-05
  18:00  0                0           0                0                      0
