format: reactivity scenario 1
id: NEWNY1
name: New York, NY
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 40.74 deg
  declination: 23.44 deg
  solar_offset: -57.92 min
start: 08:00
end: 18:00
organics:
  total: 39.189 mmol C/m2
  initial_fraction: 0.51829
  mixture: ARBMIX1
nox:
  total: 4.847 mmol/m2
  initial_fraction: 0.49658
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.9 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.103 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  300             21850       250
  09:00  300             22190       499.7
  10:00  301             23530       749.5
  11:00  301             23900       999.2
  12:00  302             24930       1248.5
  13:00  302             24930       1336.3
  14:00  302             25710       1424.2
  15:00  301             25730       1512
  16:00  300             25660       -
  17:00  299             24520       -
  18:00  299             25180       1512
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.005035         0.0048692   0.1038           4.1293e-05             1.72483e-05
  09:00  0.0015503        0.0015337   0.051251         5.3438e-05             1.59122e-05
  10:00  0.00021209       0.00023756  0.0074617        2.9148e-05             1.822e-05
  11:00  0.00021354       0.00023979  0.0075799        3.6435e-05             1.94347e-05
  12:00  0.00016348       0.0002435   0.0071604        0.0001506              6.3163e-05
  13:00  0.00016117       0.00022346  0.0068532        7.7728e-05             5.4661e-05
  14:00  0.00016261       0.00023905  0.0070954        6.5583e-05             5.2231e-05
  15:00  0.00016638       0.00024647  0.0072727        5.3438e-05             4.8588e-05
  16:00  0.00017592       0.00026726  0.0077985        4.6151e-05             4.4943e-05
  17:00  0.00018808       0.00029027  0.0085074        4.3722e-05             -
  18:00  0                0           0                0                      0
