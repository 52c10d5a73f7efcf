format: reactivity scenario 1
id: INDIN1
name: Indianapolis, IN
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 39.78 deg
  declination: 18.937 deg
  solar_offset: -111.1 min
start: 08:00
end: 18:00
organics:
  total: 12.059 mmol C/m2
  initial_fraction: 0.5895
  mixture: ARBMIX1
nox:
  total: 1.815 mmol/m2
  initial_fraction: 0.32448
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.3 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.052 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  295             19470       250
  09:00  298             19370       532
  10:00  301             18410       814
  11:00  302             18750       1096
  12:00  303             18640       1377.5
  13:00  304             18450       1476.6
  14:00  305             16810       1575.8
  15:00  305             14990       1675
  16:00  306             17300       -
  17:00  305             17720       -
  18:00  305             19080       1675
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0010936        0.0017899   0.016235         1.9432e-05             2.6724e-05
  09:00  0.0010851        0.0018117   0.015916         3.4006e-05             3.5226e-05
  10:00  0.0010484        0.0017582   0.015432         6.3154e-05             4.3729e-05
  11:00  0.0010531        0.0017602   0.015697         8.2586e-05             4.7372e-05
  12:00  0.0010757        0.0018018   0.016495         0.00010202             5.1017e-05
  13:00  0.0010578        0.001671    0.015869         0.00012631             5.5875e-05
  14:00  0.00010061       0.00015659  0.0017369        5.3438e-05             0.0001409
  15:00  0.00010343       0.00016056  0.0017783        5.1009e-05             -
  16:00  0.00010814       0.00016848  0.0019083        5.5867e-05             0.000153049
  17:00  0.00011566       0.00018038  0.0020855        4.858e-05              0.0001409
  18:00  0                0           0                0                      0
