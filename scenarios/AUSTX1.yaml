format: reactivity scenario 1
id: AUSTX1
name: Austin, TX
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 30.28 deg
  declination: 5.218 deg
  solar_offset: -87.79 min
start: 08:00
end: 18:00
organics:
  total: 11.216 mmol C/m2
  initial_fraction: 0.83301
  mixture: ARBMIX1
nox:
  total: 1.206 mmol/m2
  initial_fraction: 0.61485
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.085 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  294             18800       250
  09:00  296             20410       617.7
  10:00  298             22400       985.4
  11:00  300             22140       1353.1
  12:00  302             21430       1720.1
  13:00  304             20170       1849.4
  14:00  305             14990       1978.7
  15:00  306             12980       2108
  16:00  307             13730       -
  17:00  307             13730       -
  18:00  306             12980       2108
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00026488       0.00066548  0.0044191        9.716e-06              1.21469e-05
  09:00  0.00027903       0.00065355  0.0042005        1.2145e-05             -
  10:00  0.00026285       0.0006237   0.0038874        1.7003e-05             1.5791e-05
  11:00  0.00026589       0.00062669  0.003976         3.1577e-05             -
  12:00  0.00027499       0.00064459  0.0042537        5.1009e-05             1.94347e-05
  13:00  0.00026892       0.0006058   0.0040765        6.0725e-05             2.06497e-05
  14:00  0.00027296       0.00063863  0.0042183        7.0441e-05             2.30794e-05
  15:00  0.00027903       0.00064459  0.0043246        8.0157e-05             2.42934e-05
  16:00  0.00029622       0.00067444  0.0046968        -                      -
  17:00  0.00031846       0.00064161  0.0051931        7.0441e-05             2.30794e-05
  18:00  0                0           0                0                      0
