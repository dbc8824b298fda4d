"""A mixture's tables as the bytes that the compiled core loads. docs/c.md describes the format."""

import struct
import zlib
from typing import Any

import numpy as np

from ..arrays import HIGHEST_TEMPERATURE, LOWEST_TEMPERATURE, Array
from ..gases.constants import GAS_CONSTANT
from ..gases.theory import stockmayer
from .tables import CHARGED_TOLERANCE, EXPONENT, NEGATIVE_TOLERANCE, STEP, Tables, locate

FORMAT_VERSION = 1
_HEADER = struct.Struct("<8sIIQ")  # mark, version, CRC-32 of the rest, size of the file


def model_bytes(
    tables: Tables,
    temperature_range: tuple[float, float] = (LOWEST_TEMPERATURE, HIGHEST_TEMPERATURE),
) -> bytes:
    """The core will refuse temperatures outside `temperature_range`."""
    first, last = locate(np.array(temperature_range) * [1, 1 + 1e-12])[0]
    nodes = slice(first, last + 2)
    pairs, factors, count = tables.pairs, tables.factors, tables.class_masses.size
    lower = np.tri(count, dtype=bool)
    held = pairs.held_columns <= pairs.held_rows
    lattice = stockmayer.lattice()
    kept_rows, lattice_row = _rows_in_use(stockmayer.lattice_row(pairs.delta[lower]))
    scaled = factors.diffusion is not None
    sections: list[Any] = [
        [tables.masses.size, count, last + 2 - first, held.sum()],
        [kept_rows.size, lattice.values.shape[1], tables.second_order, scaled],
        [LOWEST_TEMPERATURE, first, STEP, EXPONENT, *temperature_range, GAS_CONSTANT],
        [NEGATIVE_TOLERANCE, CHARGED_TOLERANCE, lattice.first_log_t_star, lattice.step],
        tables.masses,
        tables.charged,
        tables.class_of,
        tables.cp[nodes],
        tables.c_vib[nodes],
        tables.class_masses,
        np.sqrt(factors.viscosity),
        np.sqrt(factors.conductivity),
        np.ones(count) if factors.diffusion is None else 1 / factors.diffusion.diagonal(),
        tables.c_rot[nodes],
        tables.collision_number[nodes],
        tables.relaxation[nodes],
        tables.like_rotational_diffusion[nodes],
        tables.heat_flux_root[nodes],
        tables.like_resistance[nodes],
        pairs.scale[lower],
        pairs.log_depth[lower],
        lattice_row,
        [] if factors.diffusion is None else factors.diffusion[lower],
        np.column_stack([pairs.held_rows, pairs.held_columns])[held],
        np.moveaxis(pairs.held[:, nodes][..., held], 0, -1),
        lattice.values[kept_rows],
    ]
    parts: list[Any] = [np.ascontiguousarray(section, "<f8").ravel() for section in sections]
    parts.append("".join(f"{name}\0" for name in tables.names).encode("utf-8", "replace"))
    checksum, size = 0, _HEADER.size
    for part in parts:
        checksum, size = zlib.crc32(part, checksum), size + memoryview(part).nbytes
    return b"".join([_HEADER.pack(b"POLYGAS", FORMAT_VERSION, checksum, size), *parts])


def _rows_in_use(positions: Array) -> tuple[Array, Array]:
    """The lattice's rows on either side of any position, and the positions among just those."""
    below = positions.astype(np.intp)
    used = np.flatnonzero(np.bincount(below))
    kept = np.union1d(used, used + 1)
    return kept, np.searchsorted(kept, below) + np.minimum(positions - below, 1 - 1e-8)
