"""What an unquoted YAML value stands for. It is stricter than YAML 1.1: in doubt, it is text."""

import re
from typing import Any

from monier.reading.places import KeyPath

MAY_LABEL_A_PROJECT = re.compile("title_block|where|sheet")

_WORDS = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
}
_DIGITS = r"[-+]?(?:0|[1-9]\d{0,17})(\.\d+)?([eE][-+]?\d{1,2})?"
_JSON_NUMBER = re.compile(_DIGITS, re.ASCII)
# `1.500` stays text, because its point may group thousands; so do `010` and `1:2:4`.
_NUMBER = re.compile(r"(?![-+]?[1-9]\d{0,2}\.\d{3}$)" + _DIGITS, re.ASCII)


def scalar(text: str, is_json: bool = False) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if text[-1] > "9" or not (match := (_JSON_NUMBER if is_json else _NUMBER).fullmatch(text)):
        return text
    return float(text) if match[1] or match[2] else int(text)


def is_label_of_project(path: KeyPath) -> bool:
    """Job 24.10 is not job 24.1, and neither is a load case or a sheet of that name."""
    if path[:1] in (("members",), ("forces",)):
        return "where" in path or path[-1] == "sheet"
    return path[:1] == ("title_block",)
