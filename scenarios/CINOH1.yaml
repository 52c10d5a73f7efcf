format: reactivity scenario 1
id: CINOH1
name: Cincinnati, OH
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 39.14 deg
  declination: 13.031 deg
  solar_offset: -101.78 min
start: 08:00
end: 18:00
organics:
  total: 17.287 mmol C/m2
  initial_fraction: 0.65798
  mixture: ARBMIX1
nox:
  total: 2.712 mmol/m2
  initial_fraction: 0.65151
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.3 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.07 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  296             23170       250
  09:00  299             24200       757.8
  10:00  302             24660       1265.6
  11:00  305             24330       1773.4
  12:00  306             23360       2280.2
  13:00  308             23460       2458.8
  14:00  310             23220       2637.4
  15:00  310             22620       2816
  16:00  309             21410       -
  17:00  309             23100       -
  18:00  308             23460       2816
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0011368        0.0010534   0.017251         4.3722e-05             3.0367e-05
  09:00  0.0011381        0.0010587   0.016637         0.00010688             4.13e-05
  10:00  0.0011066        0.0010136   0.015751         0.00019675             5.2231e-05
  11:00  0.0011092        0.0010215   0.016075         0.00023076             5.709e-05
  12:00  0.00019154       0.00027462  0.0053526        0.00034006             7.8955e-05
  13:00  0.00019023       0.00026135  0.0052935        0.00031577             8.3813e-05
  14:00  0.00019088       0.00027196  0.0053408        0.00024776             7.4096e-05
  15:00  0.00019679       0.00027594  0.0054826        0.0002429              -
  16:00  0.00021056       0.00029054  0.0059375        0.00014088             6.9237e-05
  17:00  0.00022959       0.00028656  0.0065401        0.00011902             6.5593e-05
  18:00  0                0           0                0                      0
