description: GRI-Mech 3.0, imported from Cantera's gri30.yaml, with the whole transport model

extensions:
- {type: python, name: polygas_cantera.plugin}

phases:
- name: gri30
  thermo: ideal-gas
  elements: [O, H, C, N, Ar]
  species: [{gri30.yaml/species: all}]
  kinetics: gas
  reactions: [gri30.yaml/reactions]
  transport: polygas
  polygas-transport: {format-version: 1}
  state: {T: 300.0, P: 1 atm}
