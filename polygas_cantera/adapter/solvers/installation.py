"""Putting our data into a cantera.Solution, and checking that they are still there."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, replace
from weakref import WeakSet

import cantera

from ...errors import InputError, warn
from ...gases.fitting import check_fit_range
from ...text.decoding import PathLike
from ..phase.identify import SpeciesMap
from ..phase.inventory import DataChoice
from .carriers import (
    Installation,
    PolynomialInstallation,
    new_installation,
    rebuild_transport,
    species_fingerprint,
)
from .edits import warn_of_edits
from .options import Options


@dataclass(eq=False)
class Attachment:
    """Our state for one Solution, which its slices share."""

    options: Options
    installation: Installation | None = None


_attachments: WeakSet[Attachment] = WeakSet()
# Made on a stock Solution's slice, which may be gone before the whole is asked about.
_unclaimed: deque[Attachment] = deque(maxlen=8)


def attachment_of(gas: cantera.Solution | None) -> Attachment | None:
    if not isinstance(gas, cantera.Solution):
        return None
    found = getattr(gas._references, "polygas", None)
    if found:
        return found
    # A stock Solution's slice does not know its origin, but it has the same polynomials.
    is_slice = len(gas.selected_species) > 0
    for attachment in list(_attachments if is_slice else _unclaimed):
        installation = attachment.installation
        if isinstance(installation, PolynomialInstallation) and installation.holds_what_was_written(
            gas
        ):
            if not is_slice:
                _unclaimed.remove(attachment)
                gas._references.polygas = attachment
            return attachment
    return None


def attach(
    gas: cantera.Solution, options: Options, origin: cantera.Solution | None = None
) -> Attachment:
    """The gas's attachment, or that of its `origin`; a new one gets these options."""
    if not isinstance(gas, cantera.Solution):
        raise InputError(f"give a cantera.Solution, not {gas!r:.60}")
    attachment = attachment_of(gas) or attachment_of(origin)
    if attachment is None:
        attachment = Attachment(options)
        _attachments.add(attachment)
        if len(gas.selected_species):
            _unclaimed.append(attachment)
    # A cantera.Solution takes neither attributes nor weak references, but this member does.
    gas._references.polygas = attachment
    return attachment


def installation_of(gas: cantera.Solution) -> Installation | None:
    attachment = attachment_of(gas)
    return attachment.installation if attachment else None


def current_installation(gas: cantera.Solution, options: Options | None = None) -> Installation:
    """The gas's installation, made anew for other options or other species. It is not written."""
    attachment = attach(gas, Options())
    earlier, options = attachment.installation, options or attachment.options
    if earlier and earlier.options == options and earlier.species == species_fingerprint(gas):
        return earlier
    made = new_installation(gas, options, earlier)
    if isinstance(made, PolynomialInstallation) and earlier and earlier.species != made.species:
        _refit_for_modified_species(gas, made)
    attachment.installation, attachment.options = made, options
    return made


def _refit_for_modified_species(gas: cantera.Solution, made: PolynomialInstallation) -> None:
    """Beside its polynomials, Cantera keeps each species' old well depth and Z_rot."""
    if made.written and len(made.written.digests) == gas.n_species:
        warn_of_edits(gas, made.written)
    rebuild_transport(gas, gas.transport_model)
    made.record(gas, None)


def install(
    gas: cantera.Solution,
    data: str | None = None,
    *,
    fit_range: Sequence[float] | None = None,
    species_map: SpeciesMap | None = None,
    user_data: PathLike | None = None,
) -> cantera.Solution:
    """Put our data into a cantera.Solution that you already have, and return it.

    The arguments are those of `Solution`. Any that you leave out keep their values from the last
    time, so `install(gas)` restores data that Cantera has dropped.
    """
    last = attach(gas, Options()).options
    given = DataChoice.of(last.choice.data if data is None else data, species_map, user_data)
    choice = DataChoice(
        given.data,
        last.choice.species_map if species_map is None else given.species_map,
        given.user_data or last.choice.user_data,
    )
    options = replace(last, choice=choice, fit_range=check_fit_range(fit_range, last.fit_range))
    options.require_model(gas.transport_model)
    current_installation(gas, options).write(gas)
    return gas


def is_installed(gas: cantera.Solution) -> bool:
    """Whether the Solution's transport model holds our data now, and nothing else.

    A gas that `solve_flame` has adjusted to one flame does not.
    """
    found = installation_of(gas)
    return found is not None and found.is_in(gas)


def fit_errors(gas: cantera.Solution) -> dict[str, float]:
    """The largest relative error of the gas's polynomials against our data, by property.

    With mixing="kinetic" there are no polynomials, and no error.
    """
    found = installation_of(gas)
    if isinstance(found, PolynomialInstallation) and found.holds_what_was_written(gas):
        if found.adjusted_to is not None:
            warn(
                "solve_flame has adjusted this gas to one flame, so these errors are far above a "
                "fit's; call install(gas) before using it for other states"
            )
        return found.polynomials(gas).errors_in(gas)
    if found is None or not found.is_in(gas):
        raise InputError("this Solution does not hold our data; call install(gas) first")
    return dict.fromkeys(("viscosity", "thermal_conductivity", "binary_diff_coeffs"), 0.0)
