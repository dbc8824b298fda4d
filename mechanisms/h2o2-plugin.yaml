description: Hydrogen and oxygen, imported from Cantera's h2o2.yaml, with the whole transport model

extensions:
- {type: python, name: polygas_cantera.plugin}

phases:
- name: ohmech
  thermo: ideal-gas
  elements: [O, H, Ar, N]
  species: [{h2o2.yaml/species: all}]
  kinetics: gas
  reactions: [h2o2.yaml/reactions]
  transport: polygas
  polygas-transport: {format-version: 1}
  state: {T: 300.0, P: 1 atm}
