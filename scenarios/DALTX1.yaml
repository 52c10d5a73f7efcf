format: reactivity scenario 1
id: DALTX1
name: Dallas, TX
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 32.83 deg
  declination: 5.596 deg
  solar_offset: -84.6 min
start: 08:00
end: 18:00
organics:
  total: 17.508 mmol C/m2
  initial_fraction: 0.51044
  mixture: ARBMIX1
nox:
  total: 3.697 mmol/m2
  initial_fraction: 0.2813
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.075 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  294             19550       400
  09:00  296             20190       766.1
  10:00  299             21560       1132.2
  11:00  300             19800       1498.3
  12:00  302             19170       1863.7
  13:00  305             19120       1992.5
  14:00  305             14570       2121.2
  15:00  306             13490       2250
  16:00  307             15290       -
  17:00  306             15420       -
  18:00  306             16860       2250
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00081023       0.0012293   0.019266         1.4574e-05             1.21469e-05
  09:00  0.000818         0.0012225   0.018474         2.1861e-05             1.45764e-05
  10:00  0.00077201       0.0011884   0.017186         3.6435e-05             1.70054e-05
  11:00  0.00077979       0.0011933   0.017606         6.3154e-05             1.9435e-05
  12:00  0.00080569       0.0012205   0.01887          9.716e-05              2.30787e-05
  13:00  0.0007908        0.0011611   0.018108         -                      -
  14:00  0.00080181       0.0012098   0.018758         0.00011173             2.55087e-05
  15:00  0.00080764       0.0012108   0.019165         0.00012388             -
  16:00  0.00085427       0.0012497   0.020725         0.00011173             -
  17:00  0.00091903       0.001093    0.022852         -                      -
  18:00  0                0           0                0                      0
