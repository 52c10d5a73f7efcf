format: reactivity scenario 1
id: TAMFL1
name: Tampa, FL
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 27.93 deg
  declination: 12.275 deg
  solar_offset: -88.34 min
start: 08:00
end: 18:00
organics:
  total: 7.903 mmol C/m2
  initial_fraction: 0.70678
  mixture: ARBMIX1
nox:
  total: 1.813 mmol/m2
  initial_fraction: 0.33054
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.1 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.068 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  292             20890       250
  09:00  294             21430       396.6
  10:00  296             21720       543.3
  11:00  298             22000       689.9
  12:00  299             21360       836.3
  13:00  300             20570       887.9
  14:00  302             19580       939.4
  15:00  302             18800       991
  16:00  302             18010       -
  17:00  302             22710       -
  18:00  300             24750       991
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00048067       0.0011255   0.0058193        4.1293e-05             4.1299e-05
  09:00  0.00049789       0.0011453   0.0055003        5.3438e-05             5.1016e-05
  10:00  0.00046058       0.0011156   0.0049745        5.8296e-05             5.5876e-05
  11:00  0.00045915       0.0011116   0.0049686        9.4731e-05             6.4378e-05
  12:00  0.0004735        -           0.0052758        0.00017246             8.0169e-05
  13:00  0.00046919       0.0010858   0.0052049        0.00021375             8.6242e-05
  14:00  0.00047493       0.0010937   0.005329         0.00020404             8.5028e-05
  15:00  0.00048928       0.0010878   0.0055298        0.00018703             8.3813e-05
  16:00  0.00052228       0.0011295   0.0060852        0.00017489             8.0169e-05
  17:00  0.00055959       0.0011513   0.0066523        0.00012631             7.1666e-05
  18:00  0                0           0                0                      0
