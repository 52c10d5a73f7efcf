format: reactivity scenario 1
id: SACCA1
name: Sacramento, CA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 38.48 deg
  declination: 20.008 deg
  solar_offset: -72.36 min
start: 08:00
end: 18:00
organics:
  total: 7.401 mmol C/m2
  initial_fraction: 0.6388
  mixture: ARBMIX1
nox:
  total: 1.123 mmol/m2
  initial_fraction: 0.55473
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.06 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  292             14160       529
  09:00  295             14950       642.6
  10:00  298             15740       756.2
  11:00  301             15830       869.8
  12:00  303             15700       983.2
  13:00  305             15750       1023.1
  14:00  307             13480       1063.1
  15:00  308             12610       1103
  16:00  310             12240       -
  17:00  311             14870       -
  18:00  309             14480       1103
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00061441       0.00078152  0.0061915        2.1861e-05             3.0367e-05
  09:00  0.00061287       0.00075589  0.0059729        4.858e-05              3.887e-05
  10:00  0.0005715        0.00069504  0.0056066        9.2302e-05             5.2231e-05
  11:00  0.00057763       0.00069824  0.0057012        9.716e-05              5.709e-05
  12:00  0.00059755       0.00073027  0.0060438        0.00011902             6.6807e-05
  13:00  0.00058529       0.00067262  0.0057721        0.0001336              7.5311e-05
  14:00  0.00059296       0.00071746  0.0059906        0.00014331             8.2598e-05
  15:00  0.00057917       0.00073668  0.0061324        0.00015789             9.596e-05
  16:00  0.00061747       0.00078472  0.006611         0.00016031             0.000103248
  17:00  0.0006711        0.00084878  0.0072786        0.00014574             8.8671e-05
  18:00  0                0           0                0                      0
