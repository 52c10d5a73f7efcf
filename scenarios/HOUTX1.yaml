format: reactivity scenario 1
id: HOUTX1
name: Houston, TX
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 29.77 deg
  declination: 10.325 deg
  solar_offset: -82.44 min
start: 08:00
end: 18:00
organics:
  total: 25.474 mmol C/m2
  initial_fraction: 0.68412
  mixture: ARBMIX1
nox:
  total: 4.187 mmol/m2
  initial_fraction: 0.44533
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.065 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  297             26680       300
  09:00  300             29090       586.6
  10:00  302             29180       873.1
  11:00  304             27930       1159.7
  12:00  305             24950       1445.7
  13:00  307             22750       1546.4
  14:00  307             22750       1647.2
  15:00  308             24600       1748
  16:00  309             26580       -
  17:00  307             24820       -
  18:00  307             25850       1748
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00052304       0.0009419   0.015556         5.1009e-05             3.1582e-05
  09:00  0.00052527       0.00093846  0.015124         0.00011416             4.0085e-05
  10:00  0.00050434       0.00092041  0.014303         0.00017732             4.8588e-05
  11:00  0.00050835       0.00092385  0.014587         0.00020161             5.2231e-05
  12:00  0.00051992       0.00094018  0.015443         0.00022833             6.0734e-05
  13:00  0.00051191       0.0009058   0.014788         0.00021132             5.709e-05
  14:00  0.00051814       0.00093416  0.015343         0.00017732             5.5875e-05
  15:00  0.00052616       0.00093502  0.015626         0.00012145             5.8305e-05
  16:00  0.00054841       0.00095822  0.016678         0.00010688             5.466e-05
  17:00  0.00057913       0.0008465   0.018108         8.5015e-05             4.9802e-05
  18:00  0                0           0                0                      0
