format-version: 1
label: Hellmann & Vogel 2015
reference: "Hellmann & Vogel (2015), viscosity of dilute water vapour, Eq. 3 and Table 3"
transcribed-from: "CoolProp 8.1.0, auxi-mpp 3.0.0 and pychemqt"
note: "The range is an estimate: that of Hellmann & Bich's conductivities for the same gas."
species:
  H2O:
    viscosity:
      range: [250, 2500]
      unit: "uPa*s"
      formula: "sqrt(T / Tc) / poly(sqrt(Tc / T), a)"
      coefficients: {Tc: 647.096, a: [0.03933738, -0.2361739, 1.059696, -2.300709, 2.78619,
        -1.852813, 0.6352538, -0.08803352]}
