format: reactivity scenario 1
name: My city
based_on: AVGARB
place:
  latitude: 40.4 deg
  longitude: -3.7 deg
  utc_offset: 2 h
  date: 2026-07-15
start: 08:00
end: 18:00
organics:
  total: 12 mmol C/m2
nox:
  total: 2 mmol/m2
initial: {CO: 0.4 ppm}
aloft: {O3: 55 ppb}
deposition: {O3: 0.4 cm/s, HNO3: 2 cm/s}
weather: |
  time   temperature[C]  humidity[%]  height[m]
  08:00  21              55           300
  12:00  30              -            1400
  16:00  35              20           2200
  18:00  34              22           2200
emissions: |
  time   isoprene[umol/m2/h]
  08:00  3
  11:00  9
  18:00  0
