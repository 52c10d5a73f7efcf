format: reactivity scenario 1
id: WASDC1
name: Washington, DC
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 38.9 deg
  declination: 18.462 deg
  solar_offset: -74.63 min
start: 08:00
end: 18:00
organics:
  total: 13.48 mmol C/m2
  initial_fraction: 0.34083
  mixture: ARBMIX1
nox:
  total: 2.536 mmol/m2
  initial_fraction: 0.18578
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.8 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.099 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  300             25830       290
  09:00  302             25490       513.8
  10:00  305             26540       737.6
  11:00  307             25540       961.5
  12:00  307             26060       1184.9
  13:00  307             26580       1263.6
  14:00  308             27000       1342.3
  15:00  308             24800       1421
  16:00  308             22040       -
  17:00  308             27000       -
  18:00  306             28580       1421
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.0026018        0.0027521   0.051216         7.7728e-05             1.94347e-05
  09:00  0.0027045        0.002718    0.053922         0.00015546             2.55084e-05
  10:00  0.0026919        0.0026287   0.059121         0.00049795             0.000110536
  11:00  0.00039873       0.00074193  0.008023         0.00051981             0.000111751
  12:00  0.00041303       0.00077739  0.0085251        0.00057325             0.000121468
  13:00  0.00039873       0.000732    0.0079521        0.0005781              0.000122683
  14:00  0.00040883       0.00076605  0.0084129        0.00056353             0.000120253
  15:00  0.00042144       0.00078307  0.0086433        0.00054653             0.000117824
  16:00  0.00045257       0.00081853  0.0093818        0.00051495             0.000115394
  17:00  0.00049463       0.00085258  0.010398         0.00043479             0.000105677
  18:00  0                0           0                0                      0
