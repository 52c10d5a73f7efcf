format: reactivity scenario 1
id: LOSCA1
name: Los Angeles, CA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 34.04 deg
  declination: 7.426 deg
  solar_offset: -51.88 min
start: 08:00
end: 18:00
organics:
  total: 23.047 mmol C/m2
  initial_fraction: 0.71032
  mixture: ARBMIX1
nox:
  total: 3.036 mmol/m2
  initial_fraction: 0.70142
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 4 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.1 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  298             24270       303
  09:00  301             24550       342.6
  10:00  305             25360       382.2
  11:00  306             21460       421.7
  12:00  309             23070       461.2
  13:00  311             23170       475.2
  14:00  310             20110       489.1
  15:00  308             18550       503
  16:00  307             18060       -
  17:00  306             18050       -
  18:00  305             17520       503
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00048496       0.00052342  0.01324          4.3722e-05             2.5509e-05
  09:00  0.00049168       0.00050939  0.012602         7.5299e-05             3.1582e-05
  10:00  0.00046927       0.0004727   0.011934         0.00014088             4.13e-05
  11:00  0.00047196       -           0.012147         0.00015546             4.3728e-05
  12:00  0.00048272       0.00049212  0.012832         0.00018703             5.2231e-05
  13:00  0.00047286       0.00045219  0.012501         0.00019918             5.8304e-05
  14:00  0.0004751        0.00048349  0.012749         0.00018946             5.4661e-05
  15:00  0.00046703       0.00049212  0.013033         0.00016031             4.7373e-05
  16:00  0.00049079       0.00052342  0.014073         0.00013117             4.3729e-05
  17:00  0.00052171       0.00055472  0.015437         0.00010202             3.887e-05
  18:00  0                0           0                0                      0
