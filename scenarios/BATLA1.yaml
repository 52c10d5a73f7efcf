format: reactivity scenario 1
id: BATLA1
name: Baton Rouge, LA
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 30.46 deg
  declination: 13.602 deg
  solar_offset: -62.25 min
start: 08:00
end: 18:00
organics:
  total: 11.132 mmol C/m2
  initial_fraction: 0.55652
  mixture: ARBMIX1
nox:
  total: 1.63 mmol/m2
  initial_fraction: 0.26795
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.062 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  291             15700       250
  09:00  293             15710       392.1
  10:00  296             16400       534.2
  11:00  297             15670       676.3
  12:00  299             15680       818.1
  13:00  300             14560       868.1
  14:00  301             13590       918
  15:00  301             12860       968
  16:00  302             13630       -
  17:00  302             13240       -
  18:00  302             13240       968
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00074464       0.0012651   0.0065696        0                      3.4012e-05
  09:00  0.00074566       0.0012563   0.006416         6.3154e-05             5.8305e-05
  10:00  0.00072223       0.0012165   0.0060911        8.2586e-05             6.5593e-05
  11:00  0.00072019       0.0012121   0.0060497        0.00012388             7.4095e-05
  12:00  0.00072834       0.0012276   0.0062801        0.00014817             7.8955e-05
  13:00  0.00071918       0.0011856   0.0059729        0.00017246             8.3813e-05
  14:00  0.00072834       0.0012232   0.0062742        0.00018946             8.7458e-05
  15:00  0.00073547       0.0012276   0.0064574        0.00017489             8.5028e-05
  16:00  0.00075992       0.0012629   0.0069241        0.00016031             8.2598e-05
  17:00  0.00078743       0.0011238   0.0073672        0.00013845             7.8954e-05
  18:00  0                0           0                0                      0
