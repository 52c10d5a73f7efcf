format: reactivity uncertainty 1
name: example factors
illustrative: yes
reactions:
  7: 1.1
  20: 1.15
  21: 1.15
  25: 1.3
  29: 1.15
  31: 1.15
  37: 1.3
  BR07: 1.3
  BR08: 1.6
  BR18: 1.2
  BR19: 1.3
  BR21: 1.3
  BR28: 1.5
  BR29: 1.5
  BP03: 1.15
  BP08: 1.15
  BP11: 1.3
  BL14: 1.3
  BL15: 1.3
photolysis:
  NO2-06: 1.2
  O3O1D-06: 1.3
  HONO-06: 1.3
  HCHOR-06: 1.35
  CCHO_R: 1.35
  C2CHO: 1.35
  MGLY-06: 1.6
  AFG1: 2
compound_reactions: 1.25
