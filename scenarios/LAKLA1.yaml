format: reactivity scenario 1
id: LAKLA1
name: Lake Charles, LA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 30.22 deg
  declination: 19.383 deg
  solar_offset: -79.4 min
start: 08:00
end: 18:00
organics:
  total: 6.964 mmol C/m2
  initial_fraction: 0.7291
  mixture: ARBMIX1
nox:
  total: 0.939 mmol/m2
  initial_fraction: 0.24884
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.04 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  297             26950       250
  09:00  298             27050       291
  10:00  299             27050       331.9
  11:00  300             27630       372.9
  12:00  301             28180       413.8
  13:00  302             28300       428.2
  14:00  302             29080       442.6
  15:00  302             29470       457
  16:00  302             29080       -
  17:00  302             28300       -
  18:00  302             27510       457
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00045426       0.0012573   0.0011875        2.9148e-05             3.7656e-05
  09:00  0.00045101       -           0.0011816        4.6151e-05             4.1299e-05
  10:00  0.00044612       0.0012496   0.0011461        6.3154e-05             4.6158e-05
  11:00  -                -           0.001158         5.5867e-05             4.6158e-05
  12:00  0.00044938       0.0012573   0.0012111        6.8012e-05             4.9802e-05
  13:00  0.00044612       0.0012381   0.0011402        -                      -
  14:00  0.00044775       0.0012535   0.0011993        -                      -
  15:00  0.00045101       -           0.0012229        -                      -
  16:00  0.00045752       0.001265    0.0012997        8.7444e-05             5.3446e-05
  17:00  0.00046566       0.0012381   0.0013943        9.4731e-05             5.4661e-05
  18:00  0                0           0                0                      0
