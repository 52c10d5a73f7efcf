format: reactivity scenario 1
id: SDOCA1
name: San Diego, CA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 32.73 deg
  declination: -4.097 deg
  solar_offset: -36.8 min
start: 08:00
end: 18:00
organics:
  total: 7.671 mmol C/m2
  initial_fraction: 0.66723
  mixture: ARBMIX1
nox:
  total: 1.082 mmol/m2
  initial_fraction: 0.63085
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.6 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.09 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  299             31810       350
  09:00  300             32700       448.9
  10:00  300             31300       547.9
  11:00  301             32080       646.8
  12:00  302             32040       745.6
  13:00  302             30480       780.4
  14:00  302             29310       815.2
  15:00  302             30090       850
  16:00  302             30870       -
  17:00  301             30610       -
  18:00  301             31710       850
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00056393       0.0006752   0.0052935        1.7003e-05             2.7634e-05
  09:00  0.0005691        0.00064028  0.005035         2.1254e-05             3.1885e-05
  10:00  0.00051995       0.00057043  0.0044974        2.5505e-05             -
  11:00  -                0.00056461  0.0045181        4.6758e-05             3.6137e-05
  12:00  0.00053289       0.00058789  0.0047352        7.2263e-05             4.0389e-05
  13:00  0.0005303        0.00055879  0.0046422        -                      -
  14:00  0.00053547       0.00058789  0.0047662        -                      -
  15:00  0.00055099       0.00060536  0.004942         6.3761e-05             3.8263e-05
  16:00  0.0005898        0.00065774  0.0054176        5.1009e-05             -
  17:00  0.00063377       0.00070431  0.0059138        1.2752e-05             3.4011e-05
  18:00  0                0           0                0                      0
