"""A mixture's tables as the bytes that the compiled core loads. docs/c.md describes the format."""

import struct
import zlib
from typing import Any

import numpy as np

from ..arrays import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE, Array
from ..gases.constants import GAS_CONSTANT
from ..gases.theory import dense, density, stockmayer
from ..gases.theory.lennard_jones import combining_terms
from .tables import (
    CHARGED_TOLERANCE,
    EXPONENT,
    NEGATIVE_TOLERANCE,
    PARTNER_CROWD,
    PARTNER_THRESHOLD,
    STEP,
    Tables,
    locate,
    row_slices,
)

FORMAT_VERSION = 2
_HEADER = struct.Struct("<8sIIQ")  # mark, version, CRC-32 of the rest, size of the file


def model_bytes(
    tables: Tables,
    temperature_range: tuple[float, float] = (LOWEST_TEMPERATURE, HIGHEST_TEMPERATURE),
) -> bytes:
    """The core will refuse temperatures outside `temperature_range`."""
    first, last = locate(np.array(temperature_range) * [1, 1 + 1e-12])[0]
    nodes = slice(first, last + 2)
    pairs, factors, lattice = tables.pairs, tables.factors, stockmayer.lattice()
    terms = combining_terms(pairs.potentials)
    kept_rows, row_of_step = _lattice_rows(terms[0], terms[2])
    is_dense = tables.dense_weights is not None
    sections: list[Any] = [
        [tables.masses.size, tables.class_masses.size, last + 2 - first, len(pairs.held)],
        [kept_rows.size, lattice.values.shape[1], tables.second_order, factors.scale_diffusion],
        [LOWEST_TEMPERATURE, first, STEP, EXPONENT, *temperature_range, GAS_CONSTANT],
        [NEGATIVE_TOLERANCE, CHARGED_TOLERANCE, lattice.first_log_t_star, lattice.step],
        [pairs.curves.shape[1], len(factors.pair_diffusion), row_of_step.size, is_dense],
        [PARTNER_THRESHOLD, PARTNER_CROWD],
        tables.masses,
        tables.charged,
        tables.class_of,
        tables.cp[nodes],
        tables.c_vib[nodes],
        tables.class_masses,
        np.sqrt(factors.viscosity),
        np.sqrt(factors.conductivity),
        1 / factors.self_diffusion,
        tables.c_rot[nodes],
        tables.collision_number[nodes],
        tables.relaxation[nodes],
        tables.like_rotational_diffusion[nodes],
        tables.heat_flux_root[nodes],
        tables.like_resistance[nodes],
        terms,
        row_of_step,
        factors.diffusion,
        list(factors.pair_diffusion),
        list(factors.pair_diffusion.values()),
        pairs.held[:, :2],
        pairs.held[:, 2],
        pairs.curves[nodes],
        lattice.values[kept_rows],
        [1 + density.POWER, density.LIMIT],
        tables.density_weights,
        *([dense.CONSTANTS, tables.dense_weights] if is_dense else []),
    ]
    parts: list[Any] = [np.ascontiguousarray(section, "<f8").ravel() for section in sections]
    parts.append("".join(f"{name}\0" for name in tables.names).encode("utf-8", "replace"))
    checksum, size = 0, _HEADER.size
    for part in parts:
        checksum, size = zlib.crc32(part, checksum), size + memoryview(part).nbytes
    return b"".join([_HEADER.pack(b"POLYGAS", FORMAT_VERSION, checksum, size), *parts])


def _lattice_rows(radii: Array, dipoles: Array) -> tuple[Array, Array]:
    """The lattice's rows on either side of any pair, and where each of its rows is among those."""
    radii, dipoles = radii[dipoles > 0], dipoles[dipoles > 0]
    used = np.zeros(stockmayer.LAST_DELTA_STEP + 1, bool)
    used[0] = True
    for rows in row_slices(radii.size) if radii.size else []:
        steps = dipoles[rows, None] * dipoles / (radii[rows, None] + radii) ** 3
        for rounding in (1 - 1e-9, 1 + 1e-9):  # the core's may fall on either side of a row
            used[np.minimum(steps * rounding, used.size - 1).astype(np.intp)] = True
    kept = np.union1d(np.flatnonzero(used), np.flatnonzero(used) + 1)
    return kept, np.where(used, np.searchsorted(kept, np.arange(used.size)), 0)
