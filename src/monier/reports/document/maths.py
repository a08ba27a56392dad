"""Sets an expression as mathematics, in pieces between which a line may break.

Neither MathML nor typst can break a fraction or a root, so one that is too wide for the column is
written on the line instead, with brackets.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from monier.calc.expression import Expr
from monier.calc.worked import SIGNS, symbol_parts
from monier.reports.phrases import printable
from monier.reports.svg.numbers import powers

NodeKind = Literal[
    "letter",  # these have a text
    "word",
    "number",
    "unit",
    "operator",
    "sign",  # takes no space around it, and does not stretch
    "row",  # these have parts
    "fraction",
    "power",
    "index",
    "root",
    "brackets",
    "bars",
]

_CHARACTER, _SCRIPT = 0.53, 0.72  # a generous mean width in ems, and the size of a script
_STACKS = 2  # a fraction within two others is written on the line
_ROOM_FOR_SIGNS = 1.5  # that splitting adds to the first and the last piece


class Node(NamedTuple):
    kind: NodeKind
    text: str
    parts: Sequence["Node"]
    width: float  # estimated, in ems


@lru_cache(maxsize=4096)
def _leaf(kind: NodeKind, text: str) -> Node:
    around = {"operator": 0.65, "unit": 0.2, "letter": 0.15}.get(kind, 0.0)
    return Node(kind, printable(text), (), round(len(text) * _CHARACTER + around, 2))


def _over(kind: NodeKind, *parts: Node) -> Node:
    widths = [part.width for part in parts]
    if kind == "fraction":
        width = max(widths) + 0.3
    elif kind in ("power", "index"):
        width = widths[0] + widths[1] * _SCRIPT
    else:
        width = sum(widths) + (0 if kind == "row" else 1)
    return Node(kind, "", parts, round(width, 2))


def row(*nodes: Node) -> Node:
    parts = [part for node in nodes for part in (node.parts if node.kind == "row" else [node])]
    return parts[0] if len(parts) == 1 else _over("row", *parts)


EQUALS = _leaf("operator", "=")
_OPEN, _CLOSE, _COMMA = (_leaf("sign", sign) for sign in "(),")


@lru_cache(maxsize=4096)
def symbol(name: str) -> Node:
    base, subscript = symbol_parts(name)
    node = _leaf("letter", base) if len(base) <= 2 else _leaf("word", base.replace("_", " "))
    return _over("index", node, _leaf("word", subscript)) if subscript else node


def _number(expr: Expr) -> Node:
    digits, _, exponent = expr.text.lower().partition("e")
    parts = [_leaf("number", digits.replace("-", "−"))]
    if exponent:
        power = _leaf("number", str(int(exponent)).replace("-", "−"))
        parts += [_leaf("sign", "×"), _over("power", _leaf("number", "10"), power)]
    for index, (unit, raised) in enumerate(powers(expr.unit)):
        base = _leaf("sign" if index or unit == "°" else "unit", unit)
        parts.append(_over("power", base, _leaf("number", raised)) if raised else base)
    return row(*parts)


def _operator(op: str) -> Node:
    return _leaf("operator", SIGNS.get(op, op))


def _prefix(op: str) -> Node:
    return _leaf("sign", "−") if op == "neg" else _operator(op)


def _operand(expr: Expr, position: int, stacks: int = _STACKS) -> Node:
    node = whole(expr.args[position], stacks)
    return _over("brackets", node) if _needs_brackets(expr, position, not stacks) else node


def _needs_brackets(expr: Expr, position: int, is_on_the_line: bool) -> bool:
    """A divisor such as 2×10⁷ must not fall apart, and a / b · c is easily misread."""
    child = expr.args[position]
    if is_on_the_line and (expr.op, child.op) == ("*", "/"):
        return True
    is_compound = child.op == "number" and bool(child.unit or "e" in child.text.lower())
    return expr.brackets(position) or (expr.op == "/" and position == 1 and is_compound)


def _chain(expr: Expr) -> list[tuple[Expr, int]]:
    """The operands of a + b − c or a · b · c from the left, each as its parent and position."""
    kin = ("+", "-") if expr.op in ("+", "-") else (expr.op,)
    links = [(expr, 1)]
    while expr.args[0].op in kin and expr.op != "/":
        expr = expr.args[0]
        links.append((expr, 1))
    return [(expr, 0), *reversed(links)]


def _sign_before(parent: Expr, position: int) -> list[Node]:
    return [_operator(parent.op)] if position else []


def whole(expr: Expr, stacks: int = _STACKS) -> Node:
    """The expression in one piece, however wide."""
    if expr.op == "symbol":
        return symbol(expr.text)
    if expr.op == "number":
        return _number(expr)
    if expr.op == "text":
        return _leaf("word", f"“{expr.text}”")
    if expr.op == "call":
        first, *others = (whole(arg, stacks) for arg in expr.args)
        if expr.text in ("sqrt", "abs"):
            return _over("root" if expr.text == "sqrt" else "bars", first)
        listed = row(first, *(row(_COMMA, other) for other in others))
        return row(_leaf("word", expr.text), _over("brackets", listed))
    if expr.op in ("neg", "not"):
        return row(_prefix(expr.op), _operand(expr, 0, stacks))
    if expr.op == "**":
        return _over("power", _operand(expr, 0, stacks), whole(expr.args[1], 0))
    if expr.op == "/" and stacks:
        return _over("fraction", *(whole(arg, stacks - 1) for arg in expr.args))
    nodes = []
    for parent, position in _chain(expr):
        nodes += [*_sign_before(parent, position), _operand(parent, position, stacks)]
    return row(*nodes)


def pieces(expr: Expr, room: float) -> list[Node]:
    """The expression from left to right, in pieces of at most about `room` ems."""
    if expr.op in ("+", "-"):
        return _split(expr, room)
    node = whole(expr)
    return [node] if node.width <= room or not expr.args else _split(expr, room)


def _split(expr: Expr, room: float) -> list[Node]:
    if expr.op == "call":
        name = _leaf("sign", "√") if expr.text == "sqrt" else _leaf("word", expr.text)
        listed: list[Node] = []
        for arg in expr.args:
            listed = between([], listed, [_COMMA]) + pieces(arg, room - 2 * _ROOM_FOR_SIGNS)
        return between([name, _OPEN], listed, [_CLOSE])
    if expr.op in ("neg", "not"):
        return between([_prefix(expr.op)], _operand_pieces(expr, 0, room))
    if expr.op == "**":
        exponent = whole(expr.args[1], 0)
        if exponent.width > room / 3:
            power = between([_operator("^"), _OPEN], pieces(expr.args[1], room - 3), [_CLOSE])
            return _operand_pieces(expr, 0, room) + power
        base = pieces(expr.args[0], room - exponent.width - _ROOM_FOR_SIGNS)
        return between([_OPEN], base, [_over("power", _CLOSE, exponent)])
    found: list[Node] = []
    for parent, position in _chain(expr):
        found += between(_sign_before(parent, position), _operand_pieces(parent, position, room))
    return found


def _operand_pieces(expr: Expr, position: int, room: float) -> list[Node]:
    node, room = _operand(expr, position), room - _ROOM_FOR_SIGNS
    if node.width <= room:
        return [node]
    inner = pieces(expr.args[position], room)
    return between([_OPEN], inner, [_CLOSE]) if _needs_brackets(expr, position, True) else inner


def between(before: list[Node], nodes: list[Node], after: Sequence[Node] = ()) -> list[Node]:
    """Pieces with signs joined to the first and to the last, so that none is left alone."""
    if not nodes:
        return []
    joined = [row(*before, nodes[0]), *nodes[1:]]
    return [*joined[:-1], row(joined[-1], *after)]
