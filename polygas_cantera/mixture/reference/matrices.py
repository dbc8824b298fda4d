"""The matrices of Monchick, Pereira and Mason's linear systems (docs/model.md).

With the mole fractions taken out, each is a function of temperature alone, so every pair sum
over a batch of states is one matrix product. Rows are divided by x_k, which keeps the systems
regular for absent species.
"""

import math

import numpy as np

from ...arrays import Array
from ..tables import Tables, row_slices


def at_node(tables: Tables, node: int) -> dict[str, Array]:
    """Every matrix at one temperature node, by name, in single precision."""
    count = tables.class_masses.size
    matrices: dict[str, Array] = {}
    for rows in row_slices(count):
        for name, values in _rows(tables, node, rows).items():
            matrices.setdefault(name, np.empty((count, count), np.float32))[rows] = values
    # Unless a user scales diffusion, it sees the same pairs as the heat flux does.
    return {"friction": matrices["resistance"], "drift": matrices["coupling"], **matrices}


def _rows(tables: Tables, node: int, rows: slice) -> dict[str, Array]:
    w, a, b, c = tables.pairs.at(node, rows)
    like = np.arange(tables.class_masses.size) == np.arange(rows.start, rows.stop)[:, None]
    m_k, m_l = tables.class_masses[rows, None], tables.class_masses
    s_k, s_l = tables.relaxation[node, rows, None], tables.relaxation[node]
    c_rot, ratio = tables.c_rot[node, rows, None], m_k / m_l
    h = w / (m_k + m_l)
    weight = h * (m_k * m_l) / (m_k + m_l)
    viscous = a * (4 + 20 / (3 * math.pi) * (s_k + s_l))  # 4A + i
    rotor_diffusion = np.where(like, tables.like_rotational_diffusion[node, rows, None], 1)
    matrices = {
        "resistance": np.where(like, 0, w),
        "coupling": np.where(like, 0, h * (3 * c - 2.5)),  # u/M
        "exchange": h * a,  # q_kl is 4 s_k m_k/π times this
        "viscous_own": h * (1 + 0.6 * a / ratio),  # H = diag(own x) - shared
        "viscous_shared": h * (1 - 0.6 * a),
        "heat_own": weight * (7.5 * ratio + (6.25 - 3 * b) / ratio + viscous),  # TT likewise
        "heat_shared": weight * (13.75 - 3 * b - viscous),
        # An atom has no rotational unknown; a 1 on its diagonal makes that unknown zero.
        "rotation_own": w * (c_rot / rotor_diffusion + 2.4 / math.pi * a * s_k * ratio)
        + (c_rot == 0),
    }
    if tables.factors.diffusion is not None:
        matrices["friction"] = matrices["resistance"] / tables.factors.diffusion[rows]
        matrices["drift"] = matrices["coupling"] / tables.factors.diffusion[rows]
    return matrices
