format: reactivity lamp 1
source: made up
spectrum: |
  wavelength[um] power
  0.30 0
  0.35 2
  0.40 1
