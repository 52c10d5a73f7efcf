format: reactivity scenario 1
id: ELPTX1
name: El Paso, TX
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 31.77 deg
  declination: 5.956 deg
  solar_offset: -63.51 min
start: 08:00
end: 18:00
organics:
  total: 12.271 mmol C/m2
  initial_fraction: 0.85241
  mixture: ARBMIX1
nox:
  total: 1.861 mmol/m2
  initial_fraction: 0.76939
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 4.4 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.065 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  290             10570       250
  09:00  293             10540       596.3
  10:00  295             10560       942.6
  11:00  297             10140       1289
  12:00  300             9992        1634.6
  13:00  301             9630        1756.4
  14:00  302             7483        1878.2
  15:00  304             8013        2000
  16:00  304             8013        -
  17:00  304             7631        -
  18:00  304             11070       2000
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00025596       0.00039634  0.0058548        2.429e-06              9.7175e-06
  09:00  0.0002458        0.00039054  0.0054412        -                      -
  10:00  0.00023009       0.00037894  0.0049449        4.858e-06              1.33615e-05
  11:00  0.00023194       0.00038087  0.0050336        7.287e-06              -
  12:00  0.00024025       0.0003886   0.0053585        1.2145e-05             1.70057e-05
  13:00  0.00023378       0.0003712   0.0051045        1.4574e-05             1.82204e-05
  14:00  0.0002384        0.00038474  0.0052935        1.9432e-05             2.06494e-05
  15:00  0.00024395       0.00038667  0.0054707        -                      -
  16:00  0.00025966       0.0004002   0.0059966        -                      -
  17:00  0.00027999       0.0003654   0.0066582        -                      -
  18:00  0                0           0                0                      0
