# What convert_saprc.py adds to Carter's data. Model-labelled.

formulas:  # carbon and nitrogen only
  C0: >-
    O3 O3P O1D OH HO2 HO2H H2 SO2 SULF RO2C RO2XC CL CL2 CLO HCL HOCL
  N: NO NO2 NO3 HONO HNO3 HNO4 XN CLNO CLONO CLNO2 CLONO2
  N2: N2O5
  C: CO CO2 CH4 MEO2 HCHO COOH MEOH HCOOH XC CLCHO
  C2: MECO3 CCHO CCOOH GLY ETHENE ACETYLEN ALK1 CLCCHO HCOCO3
  C3: RCO3 RCHO ACET RCOOH ROOH MGLY ALK2 CLACET
  C4: MACO3 TBUO MEK BACL MACR MVK ALK3
  C5: AFG1 AFG2 IPRD ISOPRENE ALK4 OLE1 OLE2
  C6: BZO PROD2 R6OOH BENZENE zRNO3 PHEN AFG4
  C7: BZCO3 CRES BALD AFG3 ARO1 CATL
  C8: RAOOH ALK5 XYNL
  C9: ARO2
  C10: TERP
  C2N: PAN
  C3N: PAN2
  C4N: MAPAN
  C6N: RNO3 NPHE
  C7N: PBZN

scenario_names:
  AVGARB: Averaged conditions
  LOSCA1: Los Angeles, CA

saprc11_explicit:
  PHENOL: PHEN
  M-CRESOL: CRES
  P-CRESOL: CRES
  CRESOL: CRES
  23M-PHEN: XYNL
  24M-PHEN: XYNL
  25M-PHEN: XYNL
  26M-PHEN: XYNL
  34M-PHEN: XYNL
  35M-PHEN: XYNL
  C8-PHEN: XYNL

# Isomer groups are equal parts of their isomers or substitution classes. Other entries follow the
# nearest compound of the same structure, as their listed homologues do.
stand_ins:
  TCYC-C16: CYC-C16
  BCYC-C16: CYC-C16
  TCYC-C17: CYC-C16
  BCYC-C17: CYC-C16
  TCYC-C18: CYC-C16
  BCYC-C18: CYC-C16
  TCYC-C19: CYC-C16
  BCYC-C19: CYC-C16
  TCYC-C20: CYC-C16
  BCYC-C20: CYC-C16
  TCYC-C21: CYC-C16
  BCYC-C21: CYC-C16
  TCYC-C22: CYC-C16
  BCYC-C22: CYC-C16
  C8-BEN2: 0.3333 M-XYLENE + 0.3333 O-XYLENE + 0.3333 P-XYLENE
  C8-BEN: 0.25 C2-BENZ + 0.25 M-XYLENE + 0.25 O-XYLENE + 0.25 P-XYLENE
  C9-BEN: 0.3333 C9-BEN1 + 0.3333 C9-BEN2 + 0.3333 C9-BEN3
  C10-BEN: 0.3333 C10-BEN1 + 0.3333 C10-BEN2 + 0.3333 C10-BEN3
  C11-BEN: 0.3333 C11-BEN1 + 0.3333 C11-BEN2 + 0.3333 C11-BEN3
  C12-BEN: 0.3333 C12-BEN1 + 0.3333 C12-BEN2 + 0.3333 C12-BEN3
  HMB: C12-BEN6
  TERPENE: 0.2 A-PINENE + 0.2 B-PINENE + 0.2 3-CARENE + 0.2 SABINENE + 0.2 D-LIMONE
  C10-OLE: 0.5 C10-OLE1 + 0.5 C10-OLE2
  C6-ACET: 0.2 NC6-ACET + 0.2 2MC5-ACT + 0.2 3MC5-ACT + 0.2 4MC5-ACT + 0.2 23MC4ACT
  13-DCP: 0.5 C13DCP + 0.5 T13DCP
  O-TOLALD: BENZALD
  M-TOLALD: BENZALD
  P-TOLALD: BENZALD
  25DMBALD: BENZALD
  35M-PHEN: O-CRESOL
  2M1C7E: 2M1C6E

library: |
  reacted_factors: {FORMALD: 1.3, ACETONE: 5.3, ETHENE: 1.1}  # Carter's, on the estimate from kOH
  files: {CH3I: methyl_iodide.yaml}
  unavailable:
    CCL4: the 2010 table treats it as unreactive, and it has no reactions here
    ME-BR2: the 2010 table treats it as unreactive, and it has no reactions here
    N-C6F14: the 2010 table treats it as unreactive, and it has no reactions here
  shared:
    NRAD:
      formula: C4N
      reactions:
        NRAD.1: NRAD + NO2 = PROD2 + -2 XC + 2 XN ; K(BR28)
        NRAD.2: NRAD + HO2 = MEK + XN ; K(BR22)
