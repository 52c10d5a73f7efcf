# A chamber run of your own. Run it with:  reactivity chamber FILE
# The numbers are made up. Replace them with yours.
format: reactivity chamber 1
id: test
compound: acetone        # what the run tests
# base: chamber_base.yaml  # the same run without it; or use --base
duration: 6 h            # from when the lights go on

lamp: ITCUSE             # blacklights; or Vortek1 (an arc), a .SDR file, or a table
k1: 0.40 1/min           # the photolysis rate of NO2, which sets the lamp's intensity

walls:                   # or just a shipped name, a .CHR file, or none
  based_on: EPA-9A
  o3_loss: 1.0 %/h
  hono_source: 10 ppt    # times k1

temperature: |           # or one value, such as 298 K
  time[h]  temperature[C]
  0        23
  1        26
humidity: 5 %            # or water, in ppm
dilution: 0.3 %/h

initial:                 # species, compounds, or the paths of compound files
  NO: 40 ppb
  NO2: 10 ppb
  propene: 60 ppb
  n-butane: 200 ppb
  acetone: 1 ppm

measured: |              # or the path of a .csv, .xlsx or .GDT file
  time[h]  O3[ppb]  NO[ppb]  propene[ppb]
  0        0        40       60
  2        75       3        24
  4        150      -        3
  6        175      0.4      -
