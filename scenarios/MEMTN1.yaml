format: reactivity scenario 1
id: MEMTN1
name: Memphis, TN
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 35.13 deg
  declination: 23.429 deg
  solar_offset: -62.35 min
start: 08:00
end: 18:00
organics:
  total: 14.903 mmol C/m2
  initial_fraction: 0.7605
  mixture: ARBMIX1
nox:
  total: 2.197 mmol/m2
  initial_fraction: 0.55467
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.7 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.058 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  297             24250       300
  09:00  300             25520       587
  10:00  302             24400       873.9
  11:00  302             23240       1160.9
  12:00  304             24770       1447.3
  13:00  305             24840       1548.2
  14:00  305             25760       1649.1
  15:00  305             26220       1750
  16:00  305             25760       -
  17:00  304             24330       -
  18:00  303             22570       1750
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00040099       0.00076809  0.0074558        7.287e-05              5.5875e-05
  09:00  0.00040327       0.00076481  0.0071959        0.00010202             6.6808e-05
  10:00  0.00038729       0.00072551  0.0067823        0.00011173             6.8022e-05
  11:00  0.00038653       0.00071568  0.0067646        0.00012388             7.0451e-05
  12:00  0.00039338       0.00073533  0.0070127        0.00013845             7.2881e-05
  13:00  0.00038425       0.00068456  0.0066169        0.00013602             -
  14:00  0.00039033       0.00072715  0.0068946        0.00013117             7.1666e-05
  15:00  0.00039566       0.00073697  0.0068887        0.00012145             6.9237e-05
  16:00  0.00041316       0.00076645  0.0074145        0.00010445             6.4378e-05
  17:00  0.00043675       0.00079757  0.0080171        7.7728e-05             5.8305e-05
  18:00  0                0           0                0                      0
