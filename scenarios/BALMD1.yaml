format: reactivity scenario 1
id: BALMD1
name: Baltimore, MD
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 39.3 deg
  declination: 22.566 deg
  solar_offset: -71.24 min
start: 08:00
end: 18:00
organics:
  total: 16.795 mmol C/m2
  initial_fraction: 0.58051
  mixture: ARBMIX1
nox:
  total: 3.261 mmol/m2
  initial_fraction: 0.41729
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.9 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.084 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  299             23640       250
  09:00  300             23680       431.9
  10:00  302             24640       613.7
  11:00  304             25890       795.6
  12:00  305             24150       977.1
  13:00  307             22870       1041.1
  14:00  309             20910       1105
  15:00  309             20910       1169
  16:00  309             20330       -
  17:00  309             22660       -
  18:00  307             22350       1169
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0026103        0.0040306   0.055517         4.3722e-05             1.70057e-05
  09:00  0.0025441        0.0040692   0.054371         7.7728e-05             1.94347e-05
  10:00  0.00033692       0.00028246  0.0050454        0.00021132             7.8954e-05
  11:00  0.00033827       -           0.0050985        0.00026233             8.6243e-05
  12:00  0.00034367       0.00029129  0.0053171        0.00033763             0.000102033
  13:00  0.00033759       0.00027143  0.0050277        0.00037893             0.000115394
  14:00  0.00011478       0.00011365  0.0025109        0.00051252             0.000178558
  15:00  -                0.00011475  0.0025759        0.00049309             0.000177348
  16:00  0.00012086       0.00012247  0.0027649        0.00047851             0.000176128
  17:00  0.00013031       0.00013351  0.0030367        0.00037407             0.000150625
  18:00  0                0           0                0                      0
