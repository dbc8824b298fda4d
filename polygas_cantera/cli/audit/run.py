"""polygas audit"""

import sys
from argparse import Namespace
from collections.abc import Sequence

from ...adapter.parameters.audit import Finding, audit
from ...adapter.phase.inventory import Inventory
from ...arrays import temperatures
from .. import inputs
from ..report import Column, print_notes, print_table, report, text_column


def run(arguments: Namespace) -> None:
    source, T = inputs.mechanism(arguments), temperatures(arguments.T)
    choice = inputs.options(arguments, source).choice
    inventory = Inventory(source.thermo(arguments.phase), choice, complete=False)
    findings = audit(inventory, T)
    notes = [
        f"{source.path.name}, data={choice.data}: the largest difference of the mechanism's own "
        f"data from ours, from {T.min():g} to {T.max():g} K within each source's range."
    ]
    if arguments.format != "table":
        report(
            [text_column("kind", (f.kind for f in findings)), *_columns(findings)],
            arguments.format,
            notes,
        )
        return
    print_notes(notes, sys.stdout)
    for kind in ("species", "pair"):
        rows = [f for f in findings if f.kind == kind and f.temperature_range]
        if rows:
            hidden = ("gas", "viscosity", "conductivity") if kind == "pair" else ()
            print_table([c for c in _columns(rows, kind) if c.key not in hidden and any(c.values)])
    others: dict[str, list[str]] = {}
    for finding in findings:
        if not finding.temperature_range:
            use = (
                "left with the mechanism's data"
                if finding.source == "mechanism"
                else "without any data"
            )
            others.setdefault(f"{finding.note[:1].upper()}{finding.note[1:]}, {use}", []).append(
                finding.name
            )
    for heading, names in others.items():
        print()
        print_notes([f"{heading} ({len(names)}): {' '.join(names)}"], sys.stdout)


def _columns(findings: Sequence[Finding], kind: str = "") -> list[Column]:
    def percent(name: str) -> Column:
        values = [100 * f.deviations[name] if name in f.deviations else None for f in findings]
        return Column(name, name, values, "%", "+.1f")

    def limit(key: str, title: str, end: int) -> Column:
        return Column(
            key,
            title,
            [f.temperature_range and f.temperature_range[end] for f in findings],
            "K",
            ".0f",
        )

    return [
        text_column("name", (f.name for f in findings), kind),
        text_column("gas", (f.gas for f in findings)),
        *map(percent, ("viscosity", "conductivity", "diffusion")),
        limit("T_min", "from", 0),
        limit("T_max", "to", 1),
        text_column("source", (f.source for f in findings)),
        text_column("note", (f.note for f in findings)),
    ]
