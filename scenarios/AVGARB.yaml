format: reactivity scenario 1
id: AVGARB
name: Averaged conditions
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 36.22 deg
  declination: 16.5 deg
  solar_offset: -75.81 min
start: 08:00
end: 18:00
organics:
  total: 15.38 mmol C/m2
  initial_fraction: 0.6036
  mixture: ARBMIX1
nox:
  total: 2.338 mmol/m2
  initial_fraction: 0.4567
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.028 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.0704 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  295.5           19940       292.9
  09:00  297.7           20400       595.7
  10:00  299.9           20590       898.5
  11:00  301.8           20360       1201
  12:00  303.3           20290       1503
  13:00  304.5           19910       1610
  14:00  305.6           18880       1716
  15:00  305.8           18540       1823
  16:00  306.1           18990       1823
  17:00  305.9           19970       1823
  18:00  305             20330       1823
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.001183         0.001518    0.02503          3.693e-05              2.972e-05
  09:00  0.001098         0.001421    0.02296          7.628e-05              3.745e-05
  10:00  0.0009588        0.001212    0.01955          0.0001235              4.685e-05
  11:00  0.0007301        0.0009815   0.01515          0.0001592              5.391e-05
  12:00  0.000524         0.0007643   0.008525         0.0001899              6.174e-05
  13:00  0.000491         0.0006971   0.00781          0.0002056              6.738e-05
  14:00  0.0004457        0.0006712   0.007265         0.0002098              7.647e-05
  15:00  0.0003827        0.0006032   0.00639          0.0002146              8.427e-05
  16:00  0.0003844        0.0005922   0.006596         0.0001957              8.323e-05
  17:00  0.0004088        0.0005948   0.007139         0.0001575              7.605e-05
  18:00  0                0           0                0                      0
