# What convert_catalogue.py adds to its sources. All of it is model-labelled.

names:  # in place of a published name that has a slip, or of none; the published one still works
  12-C4OH2: 1,2-butanediol
  13P5BCC6: 1,3-dipropyl-5-butyl cyclohexane
  268M4C9L: 2,6,8-trimethyl-4-nonanol
  23M1C5OL: 2,3-dimethyl-1-pentanol
  26M2C7OH: 2,6-dimethyl-2-heptanol
  27M35IC8: 2,7-dimethyl 3,5-diisopropyl octane
  2PGMEACT: 2-methoxy-1-propyl acetate
  36-DE-C8: 3,6-diethyl octane
  3MOMC4OH: 3-methoxy-3-methyl-1-butanol
  44MHX3O: 4,4-dimethyl-3-oxahexane
  ACETAL: 1,1-diethoxyethane
  ANETHOL: anethole
  ARBROG: base ROG mixture
  C4M2-C5E: cis-4-methyl-2-pentene
  DBNP: dipropylene glycol n-butyl ether
  HFE7100I: methoxy-perfluoro-isobutane
  HYCITRLL: hydroxycitronellal
  MBUTENOL: 2-methyl-3-buten-2-ol
  MLINOELT: methyl linoleate
  NMP: N-methyl-2-pyrrolidone
  ODC3-BEN: 1,2-di-n-propyl benzene
  P-CYMENE: p-cymene
  PDIPRBEN: 1,4-di-isopropyl benzene
  TDIMIX: toluene diisocyanate (mixed isomers)
  TETH-2N: triethylenediamine

notes:
  13P5BCC6: The 2010 table prints "1,3-propyl"; the weight is that of the dipropyl compound.
  11BR2-C2: The SAPRC name suggests the 1,1 isomer, but its row of the 2010 table is the 1,2 isomer.
  1M1C7OL: The SAPRC name suggests 1-methyl, but its row of the 2010 table is 5-methyl-1-heptanol.
  27M35IC8: The 2010 table calls it a heptane; its weight and SAPRC name are the octane's.
  36-DE-C8: The 2010 table prints 2,6-diethyl; its CAS number and SAPRC name are the 3,6 isomer's.
  3MEOC3OH: The published CAS number is that of methoxypropanol with no isomer stated.
  44DM1C5E: "Name and CAS number are those of C7H14 (98.19 g/mol), but the published weight (126.24), and the mechanism behind the published MIR, are those of a C9 alkene."
  44MHX3O: The 2010 table prints 4,4-diethyl; its weight, CAS number and SAPRC name are the dimethyl compound's.
  BPHETHOH: The published CAS number, 98-85-1, belongs to the isomer 1-phenylethanol. This entry is 2-phenylethanol (60-12-8).
  DPGEE: No isomer is stated.
  DPGMEA: A mixture of isomers.
  MEOPRACT: No isomer is stated.
  ODC3-BEN: The 2010 table prints 1,3-di-n-propyl benzene; its MIR and SAPRC name are the ortho isomer's.
  PROC3OH: No isomer is stated.
  SI2OMEOH: Taken to be pentamethyldisiloxanol, from the published weight.
  TETH-2N: The 2010 table prints "triethyl amine" here a second time; weight and CAS number are triethylenediamine's.
  TGLBE: No isomer is stated.
  TPRGOME: One isomer stands for the commercial mixture.

misprinted: [TETH-2N]  # the published name is another entry's, so it is no synonym

synonyms:  # a synonym given to two entries is ambiguous on purpose
  1-C10-OH: [n-decanol]
  111-TCE: [methyl chloroform, "1,1,1-TCA"]
  123-TMB: [hemimellitene, "1,2,3-TMB"]
  124-TMB: [pseudocumene, "1,2,4-TMB"]
  1245-BEN: [durene]
  1235MBEN: [isodurene]
  13-BUTDE: [butadiene]
  135-TMB: [mesitylene, "1,3,5-TMB"]
  13-DCP: ["1,3-dichloropropene", 542-75-6]
  13DXOLAN: [dioxolane]
  14DXANE: [dioxane]
  1AM-2C3: [isopropanolamine, monoisopropanolamine]
  1C4RCHO: [butyraldehyde, n-butanal, n-butyraldehyde]
  1C6RCHO: [hexaldehyde, n-hexanal]
  2-C5-OLE: [2-pentene]
  2-C6-OLE: [2-hexene]
  2-C8-OH: [123-96-6]
  22-DM-C4: [neohexane]
  224TM-C5: [isooctane, "2,2,4-TMP"]
  24C5-K: [acetylacetone]
  26TBPCSL: [BHT, butylated hydroxytoluene]
  2BUETACT: [ethylene glycol monobutyl ether acetate, ethylene glycol butyl ether acetate, EB acetate]
  2MEC3AL: [isobutyraldehyde]
  2PROETOH: [glycol ether EP]
  3-C8-OH: [589-98-0]
  3-CARENE: [delta-3-carene]
  3MEOC3OH: [1589-49-7]
  ACETALD: [CH3CHO]
  ACETONE: [propanone]
  ACROLEIN: [2-propenal, propenal]
  ACETYLEN: [ethyne, C2H2]
  AM-THF: [2-MeTHF]
  ARBROG: [base ROG, base mixture]
  BENZENE: [C6H6]
  BIACETYL: [diacetyl]
  BPHETHOH: [2-phenylethanol, phenethyl alcohol, 60-12-8]
  BUO-ETOH: [butoxyethanol, ethylene glycol butyl ether, glycol ether EB, EGBE]
  BUOC3OH: [PnB, glycol ether PnB, propylene glycol monobutyl ether]
  C3-BR: [nPB]
  C8-BEN2: [xylene, xylenes, mixed xylenes, xylene (mixed isomers), xylenes (mixed isomers), xylene isomers, total xylenes, xylenes (total), xylol, dimethylbenzene]
  C9-BEN2: [ethyltoluene, ethyltoluenes, 25550-14-5]
  C9-BEN3: [trimethylbenzene, trimethylbenzenes]
  ALLENE: [propadiene]
  C-12-DCE: ["cis-1,2-dichloroethylene"]
  CCL4: [tetrachloromethane]
  CH3I: [iodomethane]
  CHCL3: [trichloromethane]
  CINALD: [cinnamal]
  CL2-ME: [DCM, CH2Cl2]
  CL3-ETHE: [TCE, trichloroethene]
  CL4-ETHE: [PCE, perc, tetrachloroethene]
  CL-ETHE: [chloroethene, chloroethylene]
  CRESOL: [cresols]
  CROTALD: [2-butenal, 123-73-9]
  CSV-ACET: [ethylene glycol monoethyl ether acetate]
  D-LIMONE: [limonene, dipentene, 138-86-3]
  DBNP: [DPnB, dipropylene glycol monobutyl ether]
  DGBE: [diethylene glycol butyl ether, glycol ether DB, butyl diglycol]
  DGEE: [carbitol]
  DIACTALC: [DAA]
  DMAE: [dimethylethanolamine]
  DPR-GLCL: [dipropylene glycol, 25265-71-8]
  E3EOC3OH: [EEP]
  EGPHE: [phenoxyethanol]
  EMKO: [MEKO, 2-butanone oxime]
  ETHANE: [C2H6]
  ETHENE: [ethylene, C2H4]
  ET-ACET: [EtOAc]
  ET-GLYCL: [monoethylene glycol]
  ETOH: [C2H5OH]
  ETO-ETOH: [cellosolve, ethylene glycol monoethyl ether]
  ETOH-NH2: [monoethanolamine, MEA]
  ETOH3-N: [TEA]
  FORMALD: [methanal, HCHO, CH2O]
  GBUTYACT: [GBL, butyrolactone]
  GLYCERL: [glycerin, glycerine]
  HFC134A: [R-134a]
  HFC152A: [R-152a]
  HFC245FA: [R-245fa]
  I-C3-OH: [IPA]
  I-C4-OH: [isobutanol]
  ISOBUTEN: [isobutylene]
  ISOPRENE: ["2-methyl-1,3-butadiene"]
  C7-KET-2: [MAK, methyl amyl ketone]
  5M2HXO: [MIAK]
  MDI: ["4,4'-methylenediphenyl diisocyanate", methylene diphenyl diisocyanate]
  ME-MACRT: [MMA]
  ME-O-ME: [DME]
  MEGLYOX: [pyruvaldehyde]
  MEK: [butanone]
  MEOC3OH: [PGME, propylene glycol monomethyl ether, propylene glycol methyl ether, glycol ether PM]
  MEOH: [CH3OH]
  METHACRO: [MACR]
  METHANE: [CH4]
  METHYLAL: [methylal]
  MPK: [methyl n-propyl ketone]
  MTBE: [methyl tert-butyl ether]
  N-C3-OH: [n-propanol]
  PCBTF: [parachlorobenzotrifluoride, Oxsol 100]
  PGME-ACT: [PGMEA, PM acetate, propylene glycol monomethyl ether acetate, propylene glycol methyl ether acetate, 1-methoxy-2-propanol acetate, 2-methoxy-1-methylethyl acetate]
  PROPANE: [C3H8]
  PROPENE: [propylene]
  R1233ZDE: [HCFO-1233zd(E), HFO-1233zd(E)]
  R1234YF: [HFO-1234yf]
  R1234ZEE: [HFO-1234ze(E), HFO-1234ze, 29118-24-9]
  HFC2B: [HFO-1336mzz(Z)]
  (SIOME)4: [D4]
  (SIOME)5: [D5]
  SI2OME6: [HMDSO]
  T-C4-OH: [TBA]
  STYRENE: [vinylbenzene]
  TBU-ACET: [TBAc]
  TDIMIX: [toluene diisocyanate]
  TE-AMINE: [TEA]
  TERPENE: [monoterpenes, terpenes]
  TETH-2N: [DABCO]
  TEXANOL: [ester alcohol, "2,2,4-trimethyl-1,3-pentanediol monoisobutyrate"]
  TOLUENE: [toluol]
  TPRGOME: [TPM, tripropylene glycol methyl ether]
  VMPNAPH: [VM&P naphtha]

isomer_mixtures:  # names and CAS numbers that cover several entries, none of which stands for all
  - names: [dipropylene glycol methyl ether, dipropylene glycol monomethyl ether, DPM, DPGME, glycol ether DPM, 34590-94-8]
    of: [DPRGOME, DPGOME2]
  - {names: [2-butene, 2-butenes, 107-01-7], of: [C-2-BUTE, T-2-BUTE]}
  - {names: ["1,3-pentadiene", piperylene, 504-60-9], of: [C13PNTDE, T13PNTDE]}
  - {names: ["1,2-dichloroethene", "1,2-dichloroethylene", 540-59-0], of: [C-12-DCE, T-12-DCE]}
  - {names: [dichlorobenzene, dichlorobenzenes, 25321-22-6], of: [OCL2-BEN, CL2-BEN]}
  - {names: [diethylbenzene, diethylbenzenes, 25340-17-4], of: [O-DE-BEN, M-DE-BEN, P-DE-BEN]}
  - {names: [m/p-xylene, mp-xylene, 179601-23-1], of: [M-XYLENE, P-XYLENE]}
  - {names: [cymene, cymenes], of: [O-CYMENE, M-CYMENE, P-CYMENE]}
  - {names: [pinene, pinenes], of: [A-PINENE, B-PINENE]}
  - {names: [propanol, propanols], of: [N-C3-OH, I-C3-OH]}
  - {names: [butanol, butanols], of: [N-C4-OH, I-C4-OH, S-C4-OH, T-C4-OH]}
  - {names: [butanes], of: [N-C4, 2-ME-C3]}
  - {names: [pentanes], of: [N-C5, 2-ME-C4, 22-DM-C3]}
  - {names: [hexanes, hexane isomers], of: [N-C6, 2-ME-C5, 3-ME-C5, 22-DM-C4, 23-DM-C4]}

no_pubchem: [3MEOC3OH, BPHETHOH, 44DM1C5E, R1234ZEE, GERANIOL, CROTALD, TPRGOME, TPR-GLCL]  # its record is another substance's

rejected:  # PubChem names that pass the filter, but are wrong or fit several compounds
  - 1,1,1,3,3,3-pentafluoropropane
  - 1,2-dimethylvinylene
  - 1,3,5-xylenol
  - 1,3,4-xylenol
  - 1,2,5-xylenol
  - 1,3-propylene oxide
  - 2,4,4-trimethylpentane
  - 2-hydroxypropanol
  - 2-mepa
  - 2-butoxime
  - 3-methyl-3-hexene
  - acetic peroxide
  - acetone alcohol
  - benzene chloride
  - benzoyl alcohol
  - butylene oxide
  - capryl alcohol
  - carbon chloride
  - cyclohexyl ketone
  - diethylene ether
  - diisobutylene
  - 2-methylbutene
  - 2-methylpentene
  - 3-methylbutanol
  - 2-methylbutanol
  - diketone alcohol
  - dimethylene glycol
  - ethyl citrate
  - ethyl phthalate
  - ethylene chloride
  - formal glycol
  - formyl heptadecanoate
  - isobutyl ketone
  - isopropyl adipate
  - methyl carbonate
  - methyl ketone
  - methyl sebacate
  - methyl succinate
  - methylisoamyl acetate
  - butyl phthalate
  - n-butyl phthalate
  - n-butoxypropanol
  - propionic ether
  - propylene acetate
  - propylene chloride
  - pyroacetic ether
  - sec-pentanol
  - t-butyl toluene
  - trimethylpentene
