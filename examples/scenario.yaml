# A city of your own. Run it with:  reactivity scale --compound ethane --scenario FILE
# It starts from a shipped scenario. Keep only what you change. The numbers are made up.
format: reactivity scenario 1
name: My city
based_on: AVGARB     # an id, a city, or another scenario file

place:
  latitude: 40.4 deg
  longitude: -3.7 deg   # negative to the west
  utc_offset: 2 h       # of the clock that the times below follow
  date: 2026-07-15

start: 08:00
end: 18:00
# days: 3            # repeat the day, through the nights

organics:
  total: 12 mmol C/m2   # for one day: present at the start, or emitted
  # initial_fraction: 0.6
  # weight_percent: {n-butane: 50, toluene: 30, propene: 18, formaldehyde: 2}
nox:
  total: 2 mmol/m2      # the base case; the MIR, MOIR and EBIR levels are found for you

initial: {CO: 0.4 ppm}
aloft: {O3: 55 ppb}
deposition: {O3: 0.4 cm/s, HNO3: 2 cm/s}

# Linear between rows. A - skips a value. Columns that are left out come from the base.
weather: |
  time   temperature[C]  humidity[%]  height[m]
  08:00  21              55           300
  12:00  30              -            1400
  16:00  35              20           2200
  18:00  34              22           2200

# Each rate holds until the next row. The columns organics[1/h] and nox[1/h] give fractions of
# the totals; with its initial fraction, each should come to 1.
emissions: |
  time   isoprene[umol/m2/h]
  08:00  3
  11:00  9
  18:00  0
