format: reactivity scenario 1
id: DENCO1
name: Denver, CO
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 39.75 deg
  declination: 19.373 deg
  solar_offset: -66.48 min
start: 08:00
end: 18:00
organics:
  total: 29.325 mmol C/m2
  initial_fraction: 0.42597
  mixture: ARBMIX1
nox:
  total: 4.636 mmol/m2
  initial_fraction: 0.36141
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.2 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.057 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  294             10110       250
  09:00  296             10270       865.1
  10:00  297             10180       1480.1
  11:00  299             10650       2095.2
  12:00  301             11050       2709.1
  13:00  301             10740       2925.4
  14:00  301             10130       3141.7
  15:00  301             10740       3358
  16:00  301             11360       -
  17:00  301             12280       -
  18:00  301             13500       3358
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0024268        0.002738    0.1275           0                      1.33617e-05
  09:00  0.0023359        0.0026022   0.11804          2.429e-05              1.45767e-05
  10:00  0.0021635        0.0024361   0.10751          3.1577e-05             1.57907e-05
  11:00  0.0021894        0.0024516   0.10963          5.1009e-05             1.94354e-05
  12:00  7.2309e-05       6.8295e-05  0.0031844        9.716e-06              1.70057e-05
  13:00  7.1536e-05       6.519e-05   0.0031135        -                      -
  14:00  7.1923e-05       6.7519e-05  0.0031667        -                      -
  15:00  7.3469e-05       6.8295e-05  0.0032494        -                      -
  16:00  7.8109e-05       7.2175e-05  0.0035152        -                      -
  17:00  8.4296e-05       7.3727e-05  0.0038697        7.287e-06              -
  18:00  0                0           0                0                      0
