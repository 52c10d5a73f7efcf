format: reactivity scenario 1
id: SANTX1
name: San Antonio, TX
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 29.5 deg
  declination: -1.345 deg
  solar_offset: -84.69 min
start: 08:00
end: 18:00
organics:
  total: 6.005 mmol C/m2
  initial_fraction: 0.54122
  mixture: ARBMIX1
nox:
  total: 1.531 mmol/m2
  initial_fraction: 0.39795
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.6 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.06 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  295             16920       250
  09:00  297             15950       657.3
  10:00  299             14430       1064.5
  11:00  300             15310       1471.8
  12:00  302             17580       1878.3
  13:00  304             19720       2021.5
  14:00  304             15000       2164.8
  15:00  305             13160       2308
  16:00  306             13920       -
  17:00  306             13440       -
  18:00  306             13440       2308
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00079504       0.0010575   0.0072668        7.287e-06              1.45762e-05
  09:00  0.00078748       0.0010504   0.0069832        9.716e-06              1.82204e-05
  10:00  0.0007195        0.00097992  0.0063097        1.7003e-05             -
  11:00  -                0.00097522  0.0063215        2.1861e-05             2.18641e-05
  12:00  0.00074216       0.00099637  0.0066819        3.6435e-05             2.42938e-05
  13:00  0.00072517       0.00094232  0.0063688        -                      -
  14:00  0.00074405       0.00099167  0.0067173        4.3722e-05             2.67235e-05
  15:00  -                0.00099402  0.0066582        4.858e-05              2.9152e-05
  16:00  0.0008007        0.0010363   0.0073081        -                      -
  17:00  0.00086869       0.0010105   0.0080348        -                      -
  18:00  0                0           0                0                      0
