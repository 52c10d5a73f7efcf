format: reactivity scenario 1
id: MIAFL1
name: Miami, FL
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 25.74 deg
  declination: 11.937 deg
  solar_offset: -79.06 min
start: 08:00
end: 18:00
organics:
  total: 9.471 mmol C/m2
  initial_fraction: 0.75064
  mixture: ARBMIX1
nox:
  total: 0.984 mmol/m2
  initial_fraction: 0.61944
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 3.2 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.057 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  293             19250       250
  09:00  295             18900       738.8
  10:00  297             18110       1227.6
  11:00  300             17790       1716.4
  12:00  301             16270       2204.3
  13:00  303             15360       2376.2
  14:00  305             16280       2548.1
  15:00  304             17580       2720
  16:00  303             19090       -
  17:00  302             19590       -
  18:00  301             20340       2720
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00041548       0.00066939  0.005648         2.1861e-05             5.952e-05
  09:00  0.00041787       0.00064744  0.0053526        4.1293e-05             8.2598e-05
  10:00  0.00039033       0.00059623  0.0048918        6.0725e-05             9.4745e-05
  11:00  0.00038914       0.00059257  -                0.00010202             0.000110536
  12:00  0.00040111       0.00061452  0.0052167        0.00012388             0.000117824
  13:00  0.00039512       0.00056697  0.0050336        0.00016517             0.000131186
  14:00  0.0004035        0.00061086  0.005264         0.00014088             0.000122683
  15:00  0.00041548       0.00062915  0.0054826        0.00011659             0.000114181
  16:00  0.00044661       0.00068402  0.0060734        8.9873e-05             0.000105678
  17:00  0.00048133       0.00073157  0.0067055        7.0441e-05             9.7175e-05
  18:00  0                0           0                0                      0
