"""The accuracy targets, by the comparisons behind docs/validation.md."""

import numpy as np
import pytest
import validate
from pytest import approx

import polygas_cantera as pg


def test_pure_gases_against_coolprop():
    pytest.importorskip("CoolProp")
    targets = [c for c in validate.pure_gases() if c.name.split()[0] in validate.TARGET_GASES]
    errors = validate.pooled(targets, "polygas")
    assert errors.mean() < 1.2 and errors.max() < 5


@pytest.mark.parametrize(
    ("name", "fluid"),
    [
        ("C2H4", "Ethylene"),
        ("C2H6", "Ethane"),
        ("C3H8", "Propane"),
        ("nC4H10", "n-Butane"),
        ("C2H5OH", "Ethanol"),
        ("Xe", "Xenon"),
    ],
)
def test_other_transcriptions_against_coolprop(name, fluid):
    coolprop = pytest.importorskip("CoolProp.CoolProp")
    gas = pg.pure_gas(name)
    for T in (300, 450):
        viscosity, conductivity = (
            coolprop.PropsSI(key, "T", T, "Dmolar", 1e-6, fluid) for key in "VL"
        )
        assert gas.viscosity(T) == approx(viscosity, rel=0.02)
        assert gas.thermal_conductivity(T) == approx(conductivity, rel=0.002)


def test_hydrogen_mixture_viscosity():
    assert np.abs(validate.hydrogen_oxygen().errors["polygas"]).mean() < 2


def test_noble_gas_conductivity():
    assert validate.pooled(validate.noble_gases(), "polygas").max() < 1.5


def test_measured_diffusion_beats_cantera_and_second_order_helps():
    everything = validate.diffusion()
    for group in (everything, [c for c in everything if c.independent == "yes"]):
        ours, first_order, stock = (
            validate.pooled(group, m).mean() for m in ("polygas", "first order", "mixture-averaged")
        )
        assert ours < 0.75 * stock
        assert ours < first_order


@pytest.mark.parametrize(
    ("first", "second", "T", "cm2_s", "tolerance"),
    [
        # First-order fits of Middha and Stallcop, as they stand in FFCM-1.
        (
            "H",
            "H2",
            2000,
            np.exp(
                np.polyval([0.015891555, -0.257471896, 3.150684434, -11.74984983], np.log(2000))
            ),
            1e-3,
        ),
        (
            "H",
            "N2",
            2000,
            np.exp(
                np.polyval([0.016431381, -0.296649018, 3.518652693, -13.27028844], np.log(2000))
            ),
            1e-3,
        ),
        # NIST's separate refits of Hellmann's pairs, which state 2 to 3 %.
        ("H2O", "N2", 300, np.exp(-10.324 - 84.181 / 300) * 300**1.62, 0.02),
        ("H2O", "CO2", 1000, np.exp(-10.298 - 180.06 / 1000) * 1000**1.597, 0.02),
    ],
)
def test_pairs_match_their_publications(gri30, first, second, T, cm2_s, tolerance):
    i, j = map(gri30.species_names.index, (first, second))
    assert gri30.binary_diff_coeffs(T)[i, j] == approx(cm2_s * 1e-4, rel=tolerance)


def test_an_equimolar_value_comes_back_at_equal_fractions(gri30):
    """Marrero and Mason's H2-O2 is stored in first order, about 1 % lower."""
    i, j = map(gri30.species_names.index, ("H2", "O2"))
    published = 4.17e-9 * 600**1.732
    assert gri30.binary_diff_coeffs(600, X="H2:1, O2:1")[i, j] == approx(published, rel=5e-3)
    assert gri30.binary_diff_coeffs(600)[i, j] < 0.99 * published
