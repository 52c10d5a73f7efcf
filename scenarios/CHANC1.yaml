format: reactivity scenario 1
id: CHANC1
name: Charlotte, NC
source: >-
  EPA's EKMA scenarios (Baugues, 1990), as adapted in W. P. L. Carter's REACT distribution
  (github.com/SAPRC/MechGen).
place:
  latitude: 35.25 deg
  declination: 22.868 deg
  solar_offset: -82.05 min
start: 08:00
end: 18:00
organics:
  total: 7.462 mmol C/m2
  initial_fraction: 0.53079
  mixture: ARBMIX1
nox:
  total: 0.958 mmol/m2
  initial_fraction: 0.47688
  initial_shares: {NO: 0.735, NO2: 0.245, HONO: 0.02}
  emitted_shares: {NO: 0.949, NO2: 0.05, HONO: 0.001}
initial: {O3: 0 ppm, CH4: 1.79 ppm, CO: 1.5 ppm, ISOPRENE: 0.0001 ppm, TERP: 0.0002 ppm}
aloft: {O3: 0.092 ppm, CO: 0.5 ppm}
aloft_organics: {total: 0.03 ppmC, mixture: ALOFT}
weather: |
  time   temperature[K]  water[ppm]  height[m]
  08:00  294             15990       250
  09:00  297             16910       803.3
  10:00  300             17170       1356.6
  11:00  303             16830       1910
  12:00  304             16550       2462.2
  13:00  305             16170       2656.8
  14:00  306             15210       2851.4
  15:00  306             14730       3046
  16:00  306             14730       -
  17:00  306             18060       -
  18:00  305             20210       3046
emissions: |
  time   organics[1/min]  nox[1/min]  CO[mmol/m2/min]  ISOPRENE[mmol/m2/min]  TERP[mmol/m2/min]
  08:00  0.00077198       0.00087111  0.0054412        9.2302e-05             4.9802e-05
  09:00  0.00078262       0.00089739  0.0055121        0.00019675             6.5593e-05
  10:00  0.00075375       0.00083731  0.0053644        0.00034249             8.2598e-05
  11:00  0.00075679       -           0.0054412        0.00039107             8.7457e-05
  12:00  0.00077502       0.00088237  0.0057602        0.00043479             9.1101e-05
  13:00  0.00075527       0.00073969  0.0053053        0.00047366             9.7175e-05
  14:00  0.00077046       0.00085984  0.0056893        0.00047123             -
  15:00  0.00078414       0.00087486  0.0057957        0.00047609             0.000100819
  16:00  0.00080997       0.00092743  0.0058725        0.00040564             9.596e-05
  17:00  0.00086012       0.00099126  0.0064633        0.00032549             8.3813e-05
  18:00  0                0           0                0                      0
