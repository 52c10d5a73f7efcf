format: reactivity scenario 1
id: BOSMA1
name: Boston, MA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 42.38 deg
  declination: 23.359 deg
  solar_offset: -44.78 min
start: 08:00
end: 18:00
organics:
  total: 14.261 mmol C/m2
  initial_fraction: 0.48141
  mixture: ARBMIX1
nox:
  total: 2.195 mmol/m2
  initial_fraction: 0.42714
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.6 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.105 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  299             20380       325
  09:00  300             19870       774.8
  10:00  302             20750       1224.6
  11:00  304             21080       1674.5
  12:00  305             22320       2123.4
  13:00  305             21850       2281.6
  14:00  306             24110       2439.8
  15:00  305             23710       2598
  16:00  304             23280       -
  17:00  304             24600       -
  18:00  302             23490       2598
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00086353       0.0010067   0.013866         3.4006e-05             1.33617e-05
  09:00  0.00086909       0.00097559  0.013517         5.8296e-05             1.45767e-05
  10:00  0.00083411       0.00090837  0.013045         9.4731e-05             1.70057e-05
  11:00  0.00083967       0.00091492  0.013246         0.00011416             1.82207e-05
  12:00  0.00085796       0.000951    0.013955         -                      -
  13:00  0.00084445       0.00087885  0.013381         0.0001336              1.94347e-05
  14:00  0.0008524        0.00093788  0.013842         0.00033035             0.000104462
  15:00  0.00084842       0.0009264   0.013795         0.00028662             9.7174e-05
  16:00  0.00088977       0.00099035  0.014823         0.00027691             -
  17:00  0.00094384       0.0010576   0.016229         0.0001846              8.1384e-05
  18:00  0                0           0                0                      0
