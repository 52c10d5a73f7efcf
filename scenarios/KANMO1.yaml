format: reactivity scenario 1
id: KANMO1
name: Kansas City, MO
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 39.1 deg
  declination: 16.632 deg
  solar_offset: -84.15 min
start: 08:00
end: 18:00
organics:
  total: 9.073 mmol C/m2
  initial_fraction: 0.73655
  mixture: ARBMIX1
nox:
  total: 1.279 mmol/m2
  initial_fraction: 0.61131
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.2 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.065 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  296             21190       350
  09:00  298             22090       716.1
  10:00  300             22510       1082.2
  11:00  302             23400       1448.3
  12:00  304             24560       1813.7
  13:00  305             24200       1942.5
  14:00  306             19920       2071.2
  15:00  308             19090       2200
  16:00  310             21910       -
  17:00  309             21300       -
  18:00  309             22420       2200
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00079741       0.0016427   0.0096831        9.716e-06              2.18645e-05
  09:00  0.00079991       0.0016456   0.009305         1.7003e-05             2.6723e-05
  10:00  0.00076491       0.0016034   0.0089387        2.9148e-05             3.1582e-05
  11:00  0.00028372       0.00022503  0.0017015        2.6719e-05             3.887e-05
  12:00  0.00028622       0.00022785  0.0017369        3.4006e-05             4.0085e-05
  13:00  0.00028497       0.00021097  0.0016897        4.3722e-05             4.7373e-05
  14:00  -                0.00022503  0.0017251        4.6151e-05             5.1017e-05
  15:00  0.00028872       0.00022785  0.0017487        5.1009e-05             6.0734e-05
  16:00  0.00029497       0.00023347  0.0018078        4.858e-05              5.709e-05
  17:00  0.00030497       0.00023628  0.0018846        -                      -
  18:00  0                0           0                0                      0
