format: reactivity scenario 1
id: TULOK1
name: Tulsa, OK
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 36.14 deg
  declination: 20.426 deg
  solar_offset: -114.32 min
start: 08:00
end: 18:00
organics:
  total: 14.857 mmol C/m2
  initial_fraction: 0.7109
  mixture: ARBMIX1
nox:
  total: 2.8 mmol/m2
  initial_fraction: 0.57674
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.07 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  296             21310       250
  09:00  299             22900       562.7
  10:00  301             22850       875.4
  11:00  302             22290       1188
  12:00  304             23710       1500.1
  13:00  306             25110       1610.1
  14:00  306             24630       1720
  15:00  306             24150       1830
  16:00  306             30420       -
  17:00  304             32340       -
  18:00  302             33820       1830
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00047779       0.0007197   0.0095531        1.2145e-05             1.5791e-05
  09:00  0.0004755        0.00071071  0.0090923        2.1861e-05             1.94347e-05
  10:00  0.00045565       0.00069785  0.0086315        2.9148e-05             -
  11:00  0.00046176       0.00070299  0.0089033        4.6151e-05             2.30794e-05
  12:00  0.00047473       0.00071713  0.0094763        6.3154e-05             2.67231e-05
  13:00  0.00047092       0.000694    0.0093345        -                      -
  14:00  0.00047321       0.00071199  0.0094645        -                      -
  15:00  0.0004816        0.00071456  0.0096772        -                      -
  16:00  0.00050679       0.00073769  0.010457         4.6151e-05             2.30794e-05
  17:00  0.00054037       0.00064773  0.011467         1.9432e-05             1.94347e-05
  18:00  0                0           0                0                      0
