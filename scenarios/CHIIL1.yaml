format: reactivity scenario 1
id: CHIIL1
name: Chicago, IL
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 41.88 deg
  declination: 15.196 deg
  solar_offset: -55.67 min
start: 08:00
end: 18:00
organics:
  total: 24.972 mmol C/m2
  initial_fraction: 0.67102
  mixture: ARBMIX1
nox:
  total: 2.147 mmol/m2
  initial_fraction: 0.41145
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.3 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.04 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  298             27320       250
  09:00  300             28350       476
  10:00  302             28780       702
  11:00  303             28860       928
  12:00  304             28410       1153.6
  13:00  305             27790       1233
  14:00  306             27480       1312.5
  15:00  306             26030       1392
  16:00  306             27480       -
  17:00  306             28930       -
  18:00  305             28700       1392
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0011475        0.0016589   0.031726         4.1293e-05             2.06497e-05
  09:00  0.0011656        0.001612    0.03042          7.287e-05              2.30787e-05
  10:00  0.0011316        0.0015248   0.029374         9.2302e-05             2.55084e-05
  11:00  0.0011402        0.0015416   0.030207         0.00011659             2.67234e-05
  12:00  0.00026291       0.0006468   0.0078989        0.00010931             5.8305e-05
  13:00  0.00026064       0.00062334  0.0078044        0.00012388             6.3163e-05
  14:00  9.4449e-05       0.0005295   0.003722         6.0725e-05             0.000108106
  15:00  8.8546e-05       0.00053788  0.0038106        -                      -
  16:00  9.3087e-05       0.00055966  0.0040883        -                      -
  17:00  9.8536e-05       0.00057474  0.0044723        5.1009e-05             0.000100819
  18:00  0                0           0                0                      0
