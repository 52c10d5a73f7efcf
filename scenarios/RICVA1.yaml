format: reactivity scenario 1
id: RICVA1
name: Richmond, VA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 37.56 deg
  declination: 22.212 deg
  solar_offset: -75.21 min
start: 08:00
end: 18:00
organics:
  total: 16.361 mmol C/m2
  initial_fraction: 0.22347
  mixture: ARBMIX1
nox:
  total: 2.647 mmol/m2
  initial_fraction: 0.16113
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.064 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  296             23210       250
  09:00  298             24000       582.9
  10:00  300             24930       915.7
  11:00  302             25280       1248.6
  12:00  304             25300       1580.8
  13:00  306             24920       1697.9
  14:00  308             24050       1814.9
  15:00  308             24050       1932
  16:00  308             24050       -
  17:00  308             28970       -
  18:00  306             29810       1932
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0041551        0.0045113   0.097121         2.9148e-05             1.45767e-05
  09:00  0.0042147        0.0046133   0.095006         4.3722e-05             1.70057e-05
  10:00  0.0040227        0.0042884   0.08804          7.7728e-05             1.94347e-05
  11:00  0.00015872       0.00012369  0.0019555        0.0004688              0.000106892
  12:00  0.00016011       0.00012777  0.0020087        0.00058782             0.000123898
  13:00  4.3665e-05       5.5729e-05  0.00094527       0.00072627             0.000167625
  14:00  4.4358e-05       5.9807e-05  0.00099253       0.00071413             0.00016277
  15:00  4.2972e-05       6.2525e-05  0.0010221        0.00068984             0.000159126
  16:00  4.7131e-05       6.6603e-05  0.0011107        0.00066312             0.000156696
  17:00  5.2675e-05       7.204e-05   0.0012289        0.00059268             0.000146976
  18:00  0                0           0                0                      0
