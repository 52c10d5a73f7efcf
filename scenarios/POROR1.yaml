format: reactivity scenario 1
id: POROR1
name: Portland, OR
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 45.5 deg
  declination: 23.267 deg
  solar_offset: -73.65 min
start: 08:00
end: 18:00
organics:
  total: 6.226 mmol C/m2
  initial_fraction: 0.47329
  mixture: ARBMIX1
nox:
  total: 0.964 mmol/m2
  initial_fraction: 0.34101
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.066 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  291             16300       279
  09:00  294             17910       535.5
  10:00  296             18310       792
  11:00  298             18480       1048.4
  12:00  300             19060       1304.4
  13:00  301             18370       1394.6
  14:00  303             17730       1484.8
  15:00  304             17910       1575
  16:00  305             18490       -
  17:00  307             21210       -
  18:00  306             21030       1575
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0012148        0.001553    0.0092932        1.4574e-05             6.3163e-05
  09:00  0.001233         -           0.0093936        1.9432e-05             7.6525e-05
  10:00  0.0011875        0.0014784   0.0094291        2.9148e-05             9.1101e-05
  11:00  0.0011929        -           0.0094704        4.3722e-05             0.000103248
  12:00  0.0012184        0.0015344   0.0097776        5.3438e-05             0.000111751
  13:00  0.0011966        0.0013962   0.00937          7.5299e-05             0.000123898
  14:00  0.0012057        0.0015045   0.0096063        7.7728e-05             0.000126327
  15:00  0.00010381       0.00015306  0.00079757       0.00011659             0.00022593
  16:00  0.00010928       0.00016053  0.00083893       0.00010445             0.00024658
  17:00  0.00011656       0.00017173  0.00089801       7.0441e-05             0.000216216
  18:00  0                0           0                0                      0
