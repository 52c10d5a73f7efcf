format: reactivity compound 1
name: my thinner
weight_percent:
  acetone: 45
  toluene: 20
  n-butyl acetate: 25
  67-63-0: 10
