format: reactivity scenario 1
id: CLEOH1
name: Cleveland, OH
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 41.49 deg
  declination: 22.77 deg
  solar_offset: -91.27 min
start: 08:00
end: 18:00
organics:
  total: 15.681 mmol C/m2
  initial_fraction: 0.49222
  mixture: ARBMIX1
nox:
  total: 2.368 mmol/m2
  initial_fraction: 0.50172
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.089 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  295             14470       250
  09:00  297             14320       527.1
  10:00  300             14370       804.1
  11:00  304             14660       1081.2
  12:00  304             13790       1357.7
  13:00  305             13690       1455.1
  14:00  305             12320       1552.6
  15:00  305             12780       1650
  16:00  305             12780       -
  17:00  305             12780       -
  18:00  304             12070       1650
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0011758        0.0011957   0.025345         3.4006e-05             1.70054e-05
  09:00  0.0011773        0.0011775   0.024559         6.8012e-05             2.065e-05
  10:00  0.0011332        0.0011015   0.02362          0.0001336              2.55087e-05
  11:00  0.0011426        0.0011106   0.02414          -                      -
  12:00  0.0011722        0.0011593   0.025587         0.00015789             2.79377e-05
  13:00  0.0011599        0.0010651   0.025038         -                      -
  14:00  0.0011686        0.0011425   0.025499         -                      -
  15:00  0.00010486       0.00010939  0.0022805        0.00022104             0.000109322
  16:00  0.00011064       0.00011699  0.0024518        0.00021132             0.000108107
  17:00  0.00011787       0.00012611  0.0026763        0.00017489             9.9604e-05
  18:00  0                0           0                0                      0
