format: reactivity scenario 1
id: BIRAL1
name: Birmingham, AL
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 33.53 deg
  declination: 18.452 deg
  solar_offset: -53.67 min
start: 08:00
end: 18:00
organics:
  total: 12.832 mmol C/m2
  initial_fraction: 0.90737
  mixture: ARBMIX1
nox:
  total: 1.848 mmol/m2
  initial_fraction: 0.67341
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 4.4 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.081 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  299             24140       281
  09:00  302             24920       575.7
  10:00  305             25500       870.3
  11:00  306             23120       1165
  12:00  307             20890       1459.1
  13:00  309             18790       1562.7
  14:00  310             18650       1666.4
  15:00  310             18050       1770
  16:00  310             18650       -
  17:00  310             19260       -
  18:00  309             19360       1770
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00027041       0.00044986  0.0048268        0                      7.0451e-05
  09:00  0.00027306       0.00045376  0.0046318        0.00031334             0.000103248
  10:00  0.00026157       0.00044013  0.0044546        0.00054653             0.000126327
  11:00  0.00026422       0.00044207  0.0045786        0.00064369             0.000137256
  12:00  0.00027218       0.00045376  0.0048563        0.00069713             0.000144546
  13:00  3.7999e-05       0.00064656  0.00088619       0.00073356             0.000157906
  14:00  3.8882e-05       0.00063877  0.00089801       0.00077971             0.00016641
  15:00  3.9766e-05       0.00064072  0.00092164       0.00073113             0.00016398
  16:00  4.1534e-05       0.00064461  0.00097481       0.0005781              0.000144546
  17:00  4.4185e-05       0.00063293  0.0010221        0.00029391             0.000133617
  18:00  0                0           0                0                      0
