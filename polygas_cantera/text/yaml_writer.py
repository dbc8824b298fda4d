"""YAML that means the same under versions 1.1 and 1.2."""

import json
import re
from collections.abc import Mapping
from typing import Any

_SAFE_WORD = re.compile(r"[A-Za-z][\w.()/+-]*", re.ASCII)
_YAML_1_1_WORDS = {"y", "n", "yes", "no", "on", "off", "true", "false", "null"}


class Verbatim(str):
    """Text that is YAML already."""


def flow(value: Any) -> str:
    """`value` on one line."""
    if isinstance(value, Verbatim):
        return value
    if isinstance(value, str):
        if _SAFE_WORD.fullmatch(value) and value.lower() not in _YAML_1_1_WORDS:
            return value
        return "".join(map(_escaped, json.dumps(value, ensure_ascii=False)))
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, bool) or value is None:
        return json.dumps(value)
    if isinstance(value, int):
        return str(value)
    if isinstance(value, float):
        mantissa, e, exponent = f"{value:.15g}".partition("e")
        return mantissa + ("" if "." in mantissa else ".0") + e + exponent
    return "[" + ", ".join(flow(item) for item in value) + "]"


def _escaped(character: str) -> str:
    code = ord(character)
    return character if code < 0x7F else f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def block(mapping: Mapping[str, Any], indent: str = "") -> str:
    """`mapping` in block style, with lists of plain values kept on one line."""
    lines = []
    for key, value in mapping.items():
        head = f"{indent}{flow(key)}:"
        if isinstance(value, Mapping) and len(flow(value)) > 50:
            lines += [head, block(value, indent + "  ")]
        elif isinstance(value, list) and value and isinstance(value[0], Mapping | list):
            lines.append(head)
            for item in value:
                is_map = isinstance(item, Mapping) and item
                body = block(item, indent + "  ").lstrip() if is_map else flow(item)
                lines.append(f"{indent}- {body}")
        else:
            lines.append(f"{head} {flow(value)}")
    return "\n".join(lines)
