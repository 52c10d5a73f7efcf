format: reactivity scenario 1
id: SALUT1
name: Salt Lake City, UT
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 40.76 deg
  declination: 20.22 deg
  solar_offset: -94.01 min
start: 08:00
end: 18:00
organics:
  total: 10.694 mmol C/m2
  initial_fraction: 0.77872
  mixture: ARBMIX1
nox:
  total: 1.262 mmol/m2
  initial_fraction: 0.68414
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 2 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.085 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  297             7790        250
  09:00  299             8206        626
  10:00  301             7954        1002
  11:00  304             7942        1378
  12:00  307             8065        1753.3
  13:00  307             8513        1885.5
  14:00  309             10520       2017.8
  15:00  310             11110       2150
  16:00  310             11110       -
  17:00  310             11110       -
  18:00  310             11110       2150
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00054502       0.00082986  0.011432         4.858e-05              3.5226e-05
  09:00  0.00054078       0.00082415  0.010823         0.00010202             4.4943e-05
  10:00  0.00030644       0.00043346  0.0064396        0.0001336              3.52255e-05
  11:00  0.00031068       0.00043632  0.006611         0.00018703             4.3729e-05
  12:00  0.00032129       0.00045057  0.0070068        0.00020404             4.6158e-05
  13:00  0.00031917       0.00043061  0.0069241        0.00022104             4.8588e-05
  14:00  0.00032023       0.00044772  0.0069891        0.00023076             5.2231e-05
  15:00  -                0.00045343  0.0071722        0.00022833             -
  16:00  0.00033931       0.00047624  0.0077748        0.00021132             -
  17:00  0.00036476       0.00048194  0.0085606        0.00019432             5.1016e-05
  18:00  0                0           0                0                      0
