format: reactivity scenario 1
id: ATLGA1
name: Atlanta, GA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 33.75 deg
  declination: 22.678 deg
  solar_offset: -96.14 min
start: 08:00
end: 18:00
organics:
  total: 11.764 mmol C/m2
  initial_fraction: 0.56111
  mixture: ARBMIX1
nox:
  total: 1.622 mmol/m2
  initial_fraction: 0.43817
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.2 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.063 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  293             13510       250
  09:00  295             13510       625.2
  10:00  296             12490       1000.4
  11:00  299             13030       1375.6
  12:00  300             12810       1750.1
  13:00  301             12150       1882.1
  14:00  302             10220       2014
  15:00  302             9465        2146
  16:00  304             9768        -
  17:00  305             10340       -
  18:00  304             9343        2146
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00072097       0.00095368  0.0087733        7.5299e-05             4.1299e-05
  09:00  0.00073158       0.00095811  0.0086197        0.00011416             5.2231e-05
  10:00  0.00069784       0.00089158  0.0082357        0.00017246             6.1949e-05
  11:00  0.00070266       0.00089379  0.0083775        0.00022347             6.8022e-05
  12:00  0.00072097       0.00093593  0.0088737        0.00027448             7.1667e-05
  13:00  0.00070459       0.00081839  0.0083302        0.00032306             7.6525e-05
  14:00  0.00071712       0.00091597  0.0087792        0.00036678             8.0169e-05
  15:00  0.00073061       0.00093371  0.0089801        0.00041293             8.6242e-05
  16:00  0.0007682        0.00099138  0.0096477        0.00044451             8.9886e-05
  17:00  0.00082025       0.0010712   0.010617         0.00035706             8.1384e-05
  18:00  0                0           0                0                      0
