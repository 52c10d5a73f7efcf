format: reactivity scenario 1
id: HARCT1
name: Hartford, CT
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 41.79 deg
  declination: 22.454 deg
  solar_offset: -55.56 min
start: 08:00
end: 18:00
organics:
  total: 10.714 mmol C/m2
  initial_fraction: 0.75495
  mixture: ARBMIX1
nox:
  total: 1.277 mmol/m2
  initial_fraction: 0.70032
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.078 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  297             20620       524
  09:00  299             21260       879
  10:00  301             21700       1234.1
  11:00  302             20660       1589.1
  12:00  304             21420       1943.4
  13:00  306             22030       2068.3
  14:00  307             20200       2193.1
  15:00  308             20810       2318
  16:00  308             19710       -
  17:00  308             24100       -
  18:00  306             25950       2318
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00054822       0.00068211  0.0056657        0.00010445             6.6808e-05
  09:00  0.00054399       0.00067366  0.0055535        0.00019432             8.3813e-05
  10:00  0.00051965       0.00061446  0.0053349        0.0002599              9.2315e-05
  11:00  0.00052282       -           0.0054176        0.00032063             0.000103248
  12:00  0.00053446       0.00065111  0.005713         0.00037164             0.000115395
  13:00  0.00052494       0.00056373  0.0054294        0.00034735             0.00011418
  14:00  0.00053235       0.00063419  0.0056598        0.00033035             0.000115395
  15:00  0.00011007       0.00016912  0.0015242        0.00039593             0.000159122
  16:00  0.00011853       0.00018603  0.0016483        0.00029877             0.000150623
  17:00  0.00012912       0.00020576  0.0018078        0.00023076             0.000131185
  18:00  0                0           0                0                      0
