format: reactivity scenario 1
id: SFOCA1
name: San Francisco, CA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 37.76 deg
  declination: 20.053 deg
  solar_offset: -65.93 min
start: 08:00
end: 18:00
organics:
  total: 25.01 mmol C/m2
  initial_fraction: 0.2274
  mixture: ARBMIX1
nox:
  total: 5.238 mmol/m2
  initial_fraction: 0.14929
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.7 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.07 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  291             13140       350
  09:00  292             13340       409.4
  10:00  294             14590       468.7
  11:00  295             14730       528.1
  12:00  297             13700       587.4
  13:00  300             12880       608.2
  14:00  304             10970       629.1
  15:00  304             9653        650
  16:00  305             8825        -
  17:00  306             9829        -
  18:00  304             9214        650
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.002666         0.0031881   0.07763          1.4574e-05             7.2881e-06
  09:00  0.0027018        0.0031448   0.076366         1.7003e-05             9.7175e-06
  10:00  0.0025631        0.0028838   0.07275          -                      1.09322e-05
  11:00  0.0025504        0.0028632   0.072319         2.429e-05              1.33617e-05
  12:00  0.00038358       0.00034347  0.011526         7.0441e-05             2.7938e-05
  13:00  0.00037859       0.00032012  0.011225         0.00011902             3.2797e-05
  14:00  0.00038358       0.00033798  0.011544         0.00011659             -
  15:00  0.00038947       0.00034485  0.012029         0.00013117             3.5226e-05
  16:00  0.00041622       0.00036751  0.013275         0.00014331             3.7655e-05
  17:00  0.00044388       0.00038469  0.014522         0.00010445             3.4011e-05
  18:00  0                0           0                0                      0
