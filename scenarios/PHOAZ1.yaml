format: reactivity scenario 1
id: PHOAZ1
name: Phoenix, AZ
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 33.48 deg
  declination: 5.203 deg
  solar_offset: -85.33 min
start: 08:00
end: 18:00
organics:
  total: 39.87 mmol C/m2
  initial_fraction: 0.98485
  mixture: ARBMIX1
nox:
  total: 5.261 mmol/m2
  initial_fraction: 0.97062
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2.6 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.06 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  301             12340       593
  09:00  302             11960       1118.8
  10:00  304             12160       1644.6
  11:00  306             12210       2170.4
  12:00  309             12770       2695.2
  13:00  310             11730       2880.2
  14:00  312             10470       3065.1
  15:00  314             11660       3250
  16:00  314             10930       -
  17:00  314             10930       -
  18:00  314             11660       3250
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  2.5028e-05       4.9923e-05  0.0010693        2.9148e-05             2.5509e-05
  09:00  2.4744e-05       4.924e-05   0.0010575        7.0441e-05             3.0367e-05
  10:00  2.3606e-05       4.7188e-05  0.0010457        0.00010202             3.5226e-05
  11:00  2.4175e-05       4.7872e-05  0.0010693        0.0001336              4.3729e-05
  12:00  2.4744e-05       4.924e-05   0.0011225        0.00014331             4.7373e-05
  13:00  2.4459e-05       4.6504e-05  0.0010812        0.00015303             5.3446e-05
  14:00  2.4744e-05       4.924e-05   0.0011166        0.00016031             6.1949e-05
  15:00  2.5313e-05       -           0.0011402        0.00015789             6.0734e-05
  16:00  2.6735e-05       5.1975e-05  0.0012111        0.00015303             -
  17:00  2.901e-05        4.924e-05   0.0013116        0.00014574             -
  18:00  0                0           0                0                      0
