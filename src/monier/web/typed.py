"""What was typed on the page, as YAML.

The page checks what it reads back from this text, so a downloaded file gives the same results.
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import yaml

from monier.reading.decimal_mark import TEXT_KEYS, beyond_doubt
from monier.reading.entries import read_entry
from monier.reading.text import UnreadableError
from monier.reading.yaml.scalars import scalar

_EXPONENT = re.compile(r"\de")  # YAML versions differ on these


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)  # lists are indented, as in the manual


def _text_node(dumper: _Dumper, text: str) -> yaml.ScalarNode:
    """A number or `true` stands without quotes, unless it would then lose a digit, as 1.10 does."""
    value = scalar(text)
    if isinstance(value, str):
        return dumper.represent_str(text)
    if value is not None and str(value).lower() == text and not _EXPONENT.search(text):
        kind = type(value).__name__
        return dumper.represent_scalar(f"tag:yaml.org,2002:{kind}", text)
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style='"')


_Dumper.add_representer(str, _text_node)


def yaml_text(data: Any) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1 << 20)


def as_typed(value: Any) -> Any:
    """Data as the texts of a form's fields."""
    if isinstance(value, Mapping):
        return {name: as_typed(each) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [as_typed(each) for each in value]
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    return beyond_doubt(str(value)) if isinstance(value, float) else str(value)


def with_groups_read(value: Any, name: str = "") -> Any:
    """A field may hold a small group in YAML's short form, as in {min: 4.3 m, max: 9 m}."""
    if isinstance(value, dict):
        return {key: with_groups_read(each, key) for key, each in value.items()}
    if isinstance(value, list):
        return [with_groups_read(each, name) for each in value]
    if isinstance(value, str) and value.startswith("{") and name not in TEXT_KEYS:
        with suppress(UnreadableError):  # it stays a text, and is refused at its field
            document = read_entry(1, value)
            return value if document.faults else document.data
    return value
