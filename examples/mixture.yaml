# A mixture of your own. Run it with:  reactivity scale --compound-file FILE
format: reactivity compound 1
name: my thinner

# Names or CAS numbers from the catalogue, or paths of compound files from this file's folder.
# Use `mole_fraction` instead for shares that add up to 1.
weight_percent:
  acetone: 45
  toluene: 20
  n-butyl acetate: 25
  67-63-0: 10
