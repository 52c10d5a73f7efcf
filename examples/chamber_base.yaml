# The run of chamber.yaml without its acetone. The numbers are made up.
format: reactivity chamber 1
id: base
duration: 6 h
lamp: ITCUSE
k1: 0.40 1/min
walls: {based_on: EPA-9A, o3_loss: 1.0 %/h, hono_source: 10 ppt}
temperature: |
  time[h]  temperature[C]
  0        23
  1        26
humidity: 5 %
dilution: 0.3 %/h
initial: {NO: 40 ppb, NO2: 10 ppb, propene: 60 ppb, n-butane: 200 ppb}
