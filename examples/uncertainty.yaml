# Uncertainty factors. Run with:  reactivity uncertainty --compound ethane --factors FILE
# A factor f makes a rate lognormal: about 68% of samples lie between k / f and k x f.
#
# ILLUSTRATIVE. These are model-labelled round numbers that show the method. They are not an
# evaluation of the kinetic data. Put your own in, and then set `illustrative: no`.
format: reactivity uncertainty 1
name: example factors
illustrative: yes

# By label, as `reactivity sensitivity` shows them. A compound's own reaction is like ETHANE:OH.
# Reactions that borrow a rate constant change with it.
reactions:
  7: 1.1      # O3 + NO
  20: 1.15    # O1D + H2O
  21: 1.15    # O1D + M
  25: 1.3     # OH + NO2
  29: 1.15    # OH + CO
  31: 1.15    # HO2 + NO
  37: 1.3     # HO2 + HO2
  BR07: 1.3   # RO2 + NO
  BR08: 1.6   # RO2 + HO2
  BR18: 1.2   # PAN formation
  BR19: 1.3   # PAN decomposition
  BR21: 1.3   # acetyl peroxy + NO
  BR28: 1.5   # formation of higher PANs
  BR29: 1.5   # their decomposition
  BP03: 1.15  # formaldehyde + OH
  BP08: 1.15  # acetaldehyde + OH
  BP11: 1.3   # higher aldehydes + OH
  BL14: 1.3   # slower aromatics + OH
  BL15: 1.3   # faster aromatics + OH

# By absorber: all the reactions that use one change together.
photolysis:
  NO2-06: 1.2
  O3O1D-06: 1.3
  HONO-06: 1.3
  HCHOR-06: 1.35
  CCHO_R: 1.35
  C2CHO: 1.35
  MGLY-06: 1.6
  AFG1: 2

# For each reaction that a compound brings and that is not listed above, drawn independently.
compound_reactions: 1.25
