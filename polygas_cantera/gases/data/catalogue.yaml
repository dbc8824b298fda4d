# The gases that we can recognise. Their properties are in the publications' files.
#
# aliases: other names; letter case, spaces, hyphens and underscores do not count.
# isomers: mechanisms hold other species of this composition, so the name must match too.
# reactive: an atom or radical that is never the bulk of a flame.
# thermo: file and name of the heat capacity among Cantera's data, if not nasa_gas.yaml and its own.
# lennard-jones: diameter [angstrom], well depth [K], dipole [debye], polarizability [angstrom^3] and
#   Z_rot at 298 K, from GRI-Mech 3.0 (He, nC4H10 and C2H5OH: LLNL n-heptane 3.1). They shape curves
#   beyond their data, and stand in where a mechanism's own values are missing or absurd. Without
#   them, diameter and well depth are fitted to the gas's viscosity.
format-version: 1
gases:
  H2:
    composition: {H: 2}
    geometry: linear
    aliases: [hydrogen]
    lennard-jones: [2.92, 38, 0, 0.79, 280]
  O2:
    composition: {O: 2}
    geometry: linear
    aliases: [oxygen]
    thermo: [airNASA9.yaml, O2]
    lennard-jones: [3.458, 107.4, 0, 1.6, 3.8]
  N2:
    composition: {"N": 2}
    geometry: linear
    aliases: [nitrogen]
    thermo: [airNASA9.yaml, N2]
    lennard-jones: [3.621, 97.53, 0, 1.76, 4]
  H2O:
    composition: {H: 2, O: 1}
    geometry: nonlinear
    aliases: [water, steam]
    lennard-jones: [2.605, 572.4, 1.844, 0, 4]
  CO:
    composition: {C: 1, O: 1}
    geometry: linear
    aliases: [carbon-monoxide]
    lennard-jones: [3.65, 98.1, 0, 1.95, 1.8]
  CO2:
    composition: {C: 1, O: 2}
    geometry: linear
    aliases: [carbon-dioxide]
    lennard-jones: [3.763, 244, 0, 2.65, 2.1]
  CH4:
    composition: {C: 1, H: 4}
    geometry: nonlinear
    aliases: [methane]
    lennard-jones: [3.746, 141.4, 0, 2.6, 13]
  C2H2:
    composition: {C: 2, H: 2}
    geometry: linear
    aliases: [acetylene, ethyne, HCCH, "C#C"]
    isomers: true
    thermo: [nasa_gas.yaml, "C2H2,acetylene"]
    lennard-jones: [4.1, 209, 0, 0, 2.5]
  C2H4:
    composition: {C: 2, H: 4}
    geometry: nonlinear
    aliases: [ethylene, ethene, CH2CH2, H2CCH2, "C=C"]
    isomers: true
    lennard-jones: [3.971, 280.8, 0, 0, 1.5]
  C2H6:
    composition: {C: 2, H: 6}
    geometry: nonlinear
    aliases: [ethane]
    lennard-jones: [4.302, 252.3, 0, 0, 1.5]
  C3H8:
    composition: {C: 3, H: 8}
    geometry: nonlinear
    aliases: [propane]
    lennard-jones: [4.982, 266.8, 0, 0, 1]
  nC4H10:
    composition: {C: 4, H: 10}
    geometry: nonlinear
    aliases: [C4H10, butane, n-butane, C4H10-1, CCCC]
    isomers: true
    thermo: [nasa_gas.yaml, "C4H10,n-butane"]
    lennard-jones: [5.206, 350.9, 0, 0, 1]
  CH3OH:
    composition: {C: 1, H: 4, O: 1}
    geometry: nonlinear
    aliases: [methanol, MeOH, CH4O]
    lennard-jones: [3.626, 481.8, 0, 0, 1]
  C2H5OH:
    composition: {C: 2, H: 6, O: 1}
    geometry: nonlinear
    aliases: [ethanol, EtOH, CH3CH2OH, CCO]
    isomers: true
    lennard-jones: [4.41, 470.6, 0, 0, 1.5]
  NH3:
    composition: {H: 3, "N": 1}
    geometry: nonlinear
    aliases: [ammonia]
    lennard-jones: [2.92, 481, 1.47, 0, 10]
  "NO":
    composition: {"N": 1, O: 1}
    geometry: linear
    aliases: [nitric-oxide]
    thermo: [airNASA9.yaml, "NO"]
    lennard-jones: [3.621, 97.53, 0, 1.76, 4]
  N2O:
    composition: {"N": 2, O: 1}
    geometry: linear
    aliases: [nitrous-oxide, NNO]
    lennard-jones: [3.828, 232.4, 0, 0, 1]
  NO2:
    composition: {"N": 1, O: 2}
    geometry: nonlinear
    aliases: [nitrogen-dioxide]
    lennard-jones: [3.5, 200, 0, 0, 1]
  HCN:
    composition: {C: 1, H: 1, "N": 1}
    geometry: linear
    aliases: [hydrogen-cyanide, "C#N"]
    isomers: true
    lennard-jones: [3.63, 569, 0, 0, 1]
  H2S:
    composition: {H: 2, S: 1}
    geometry: nonlinear
    aliases: [hydrogen-sulfide]
  SO2:
    composition: {O: 2, S: 1}
    geometry: nonlinear
    aliases: [sulfur-dioxide, O2S]
  H:
    composition: {H: 1}
    geometry: atom
    reactive: true
    lennard-jones: [2.05, 145, 0, 0, 0]
  O:
    composition: {O: 1}
    geometry: atom
    reactive: true
    thermo: [airNASA9.yaml, O]
    lennard-jones: [2.75, 80, 0, 0, 0]
  "N":
    composition: {"N": 1}
    geometry: atom
    reactive: true
    thermo: [airNASA9.yaml, "N"]
    lennard-jones: [3.298, 71.4, 0, 0, 0]
  C:
    composition: {C: 1}
    geometry: atom
    reactive: true
    lennard-jones: [3.298, 71.4, 0, 0, 0]
  OH:
    composition: {H: 1, O: 1}
    geometry: linear
    aliases: [hydroxyl]
    reactive: true
    lennard-jones: [2.75, 80, 0, 0, 0]
  He:
    composition: {He: 1}
    geometry: atom
    aliases: [helium]
    lennard-jones: [2.576, 10.2, 0, 0, 0]
  Ne:
    composition: {Ne: 1}
    geometry: atom
    aliases: [neon]
  Ar:
    composition: {Ar: 1}
    geometry: atom
    aliases: [argon]
    lennard-jones: [3.33, 136.5, 0, 0, 0]
  Kr:
    composition: {Kr: 1}
    geometry: atom
    aliases: [krypton]
  Xe:
    composition: {Xe: 1}
    geometry: atom
    aliases: [xenon]
  BCl3:
    composition: {B: 1, Cl: 3}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, BCL3]
  BF3:
    composition: {B: 1, F: 3}
    geometry: nonlinear
  Br2:
    composition: {Br: 2}
    geometry: linear
  C2N2:
    composition: {C: 2, "N": 2}
    geometry: linear
    aliases: [NCCN, cyanogen]
    isomers: true
  CCl2F2:
    composition: {C: 1, Cl: 2, F: 2}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CCL2F2]
  CCl3F:
    composition: {C: 1, Cl: 3, F: 1}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CCL3F]
  CCl4:
    composition: {C: 1, Cl: 4}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CCL4]
  CClF3:
    composition: {C: 1, Cl: 1, F: 3}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CCLF3]
  CF4:
    composition: {C: 1, F: 4}
    geometry: nonlinear
    aliases: [tetrafluoromethane]
  CH2Cl2:
    composition: {C: 1, Cl: 2, H: 2}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CH2CL2]
  CH3Cl:
    composition: {C: 1, Cl: 1, H: 3}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CH3CL]
  CHCl2F:
    composition: {C: 1, Cl: 2, F: 1, H: 1}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CHCL2F]
  CHCl3:
    composition: {C: 1, Cl: 3, H: 1}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CHCL3]
  CHClF2:
    composition: {C: 1, Cl: 1, F: 2, H: 1}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, CHCLF2]
  CHF3:
    composition: {C: 1, F: 3, H: 1}
    geometry: nonlinear
  COS:
    composition: {C: 1, O: 1, S: 1}
    geometry: linear
    aliases: [OCS, carbonyl-sulfide]
  CS2:
    composition: {C: 1, S: 2}
    geometry: linear
  Cl2:
    composition: {Cl: 2}
    geometry: linear
    thermo: [nasa_gas.yaml, CL2]
  D2:
    composition: {D: 2}
    geometry: linear
    aliases: [deuterium]
  D2O:
    composition: {D: 2, O: 1}
    geometry: nonlinear
    aliases: [heavy-water]
  F2:
    composition: {F: 2}
    geometry: linear
  HBr:
    composition: {Br: 1, H: 1}
    geometry: linear
  HCl:
    composition: {Cl: 1, H: 1}
    geometry: linear
    thermo: [nasa_gas.yaml, HCL]
  HF:
    composition: {F: 1, H: 1}
    geometry: linear
  HI:
    composition: {H: 1, I: 1}
    geometry: linear
  I2:
    composition: {I: 2}
    geometry: linear
  Li:
    composition: {Li: 1}
    geometry: atom
  N2O4:
    composition: {"N": 2, O: 4}
    geometry: nonlinear
    isomers: true
  NOCl:
    composition: {Cl: 1, "N": 1, O: 1}
    geometry: nonlinear
    aliases: [ClNO]
    isomers: true
    thermo: [nasa_gas.yaml, NOCL]
  Na:
    composition: {Na: 1}
    geometry: atom
  SF6:
    composition: {F: 6, S: 1}
    geometry: nonlinear
    aliases: [sulfur-hexafluoride]
  SiCl4:
    composition: {Cl: 4, Si: 1}
    geometry: nonlinear
    thermo: [nasa_gas.yaml, SiCL4]
  SiF4:
    composition: {F: 4, Si: 1}
    geometry: nonlinear
  SiH4:
    composition: {H: 4, Si: 1}
    geometry: nonlinear
