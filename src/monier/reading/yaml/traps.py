"""Where YAML reads something other than what an engineer typed, and how to say so."""

import re
from collections.abc import Sequence

from monier.reading.decimal_mark import TEXT_KEYS

# A quick test of a whole text; only where it hits are single values looked at.
MAY_HOLD_TRAP = re.compile(r"# ?\d|,\d")

_NUMBER_SIGN = re.compile(r"[ \t]+# ?\d.*?(?=\s+#\s+\D|\s*$)")
_UNFINISHED_BARS = re.compile(r"(?:^|[ +])\d*$|[-+x×]$")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_CAUSES = tuple(
    (re.compile(pattern), cause)
    for pattern, cause in (
        (r"^ *\t", "a tab cannot indent YAML; use spaces"),
        (r"^(?:-{4,}|--|={3,}|_{3,}|[–—]+)\s*$", "cases are split by exactly three dashes: ---"),
        (r"^ *```", "remove the ``` that came with the copied text"),
        (r"[{\[][^}\]]*\s# ?\d", "a # after a space starts a comment; write 3-#8, or use quotes"),
        (r"^[\s-]*[\w.\[\]]+: +\{[^:{}]*\} *[^\s#]", 'a template needs quotes, as in "{b} mm"'),
        (r"^[\s-]*\w+:[^ \t/\\]", "a space must follow the colon"),
        (r"^[\s-]*\w+ *=", "a key is followed by a colon, as in `width: 30 cm`"),
        (r"^[\s-]*\w+: +[^\s\"'{\[][^#]*:(\s|$)", "a text that holds a colon needs quotes"),
        (r"^[\s-]*\w+: +[@%`*]", "a value that starts with this sign needs quotes"),
        (r"^[\s-]*\w+: +\"[^\"]*\d\"\"", 'inside double quotes an inch mark is written \\"'),
    )
)


def lost_to_comment(name: str, value: str, rest_of_line: str) -> tuple[str, bool] | None:
    """The value as it was typed, if a `#` cut it short, and whether that changes a number."""
    lost = _NUMBER_SIGN.match(rest_of_line)
    if lost is None:
        return None
    typed = (value + lost[0]).strip()
    if name in TEXT_KEYS:
        return None if "# " in lost[0] else (typed, False)
    is_steel = "area" in name or name == "bars"
    return (typed, True) if is_steel and _UNFINISHED_BARS.search(value) else None


def comment_cause(typed: str) -> str:
    return f'YAML takes a # after a space for the start of a comment; write "{typed}" in quotes'


def comma_cause(typed: str) -> str:
    return f'inside {{ }} or [ ] YAML splits a value at its comma; write "{typed}" in quotes'


def syntax_cause(lines: Sequence[str], suspects: Sequence[int]) -> tuple[int, str] | None:
    """The first of some lines that shows a well-known slip, and that slip."""
    for index in suspects:
        for pattern, cause in _CAUSES if 0 <= index < len(lines) else ():
            if pattern.search(lines[index][:300]):
                return index, cause
    return None


def control_character(text: str) -> tuple[int, str]:
    """The index of the line that the parser could not take, and why."""
    found = _CONTROL.search(text)
    if found is None:
        return 0, "it holds a character that YAML forbids"
    return text.count("\n", 0, found.start()), f"it holds the control character {found[0]!r}"
