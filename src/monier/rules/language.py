"""The expression language of rule packs: arithmetic, comparisons and a few functions."""

import math
import re

from monier.calc.expression import BINDING, Expr, symbol
from monier.calc.functions import FUNCTIONS
from monier.units.dimensions import RATIO, dimension
from monier.units.spellings import label, readings
from monier.wording import did_you_mean

_LONGEST, _DEEPEST = 600, 30
_WORD = r"[A-Za-z]+(?:\^?[234]|[²³⁴])?(?![A-Za-z_\d])"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>\d+(?:\.\d+)?(?:[eE][-+]?\d\d?)?)"
    rf"(?: ?(?!(?:and|or)\b)(?P<unit>[%°]|{_WORD}(?:/{_WORD})*))?"
    r"|(?P<name>[a-z][a-z0-9_]*)|(?P<text>\"[^\"]*\"|'[^']*')"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^<>(),]))",
    re.ASCII,
)
_COMMA_IN_NUMBER = re.compile(r"(?<![\w^])\d+,\d+")  # else max(0,5 * a, b) would have three values
_PURE_UNITS = {"%": ("%", 0.01), "deg": ("°", math.pi / 180), "°": ("°", math.pi / 180)}
_COMPARISON = BINDING["<"]
_CALLS = (*FUNCTIONS, "given")
# given(span) becomes the flag "given span", so that evaluating it needs no value for the span.
GIVEN_PREFIX = "given "


class ExpressionError(ValueError):
    pass


def parse(text: str) -> Expr:
    if len(text) > _LONGEST:
        raise ExpressionError(f"an expression may have at most {_LONGEST} characters")
    if comma := _COMMA_IN_NUMBER.search(text):
        raise ExpressionError(
            f"the comma in {comma[0]} can be read in two ways; write a decimal point and no "
            "digit groups, and a space after the comma between two values"
        )
    parser = _ExpressionParser(_tokens(text.strip()))
    expr = parser.expression(0, 0)
    if parser.tokens:
        raise parser.unexpected()
    return expr


def _tokens(text: str) -> list[Expr | str]:
    tokens: list[Expr | str] = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise ExpressionError(f"'{text[position:].strip()[:20]}' is outside the language")
        position = match.end()
        if match["number"]:
            tokens.append(_literal(match["number"], match["unit"]))
        elif match["text"]:
            tokens.append(Expr("text", text=match["text"][1:-1]))
        elif match["name"] and match["name"] not in ("and", "or", "not"):
            tokens.append(symbol(match["name"]))
        else:
            tokens.append((match["sign"] or match["name"]).replace("^", "**"))
    return tokens


def _literal(number: str, unit_text: str | None) -> Expr:
    if unit_text is None or unit_text in _PURE_UNITS:
        sign, size = _PURE_UNITS.get(unit_text or "", ("", 1.0))
        return Expr("number", text=number, value=float(number) * size, unit=sign, dimension=RATIO)
    units = readings(unit_text)
    if len(units) > 1:
        raise ExpressionError(f"'{unit_text}' can mean more than one unit; use another spelling")
    if not units:
        raise ExpressionError(f"'{unit_text}' is not a known unit; write * between two factors")
    code, size, shape, _ = units[0]
    if re.fullmatch(r"[1-9]\d{0,2}\.\d\d0", number):
        raise ExpressionError(f"the point in {number} may group thousands; leave out it or the 0")
    kind = dimension(force=shape.force, length=shape.length - shape.per_length)
    return Expr("number", text=number, value=float(number) * size, unit=label(code), dimension=kind)


class _ExpressionParser:
    def __init__(self, tokens: list[Expr | str]) -> None:
        self.tokens = tokens[::-1]

    def unexpected(self) -> ExpressionError:
        if not self.tokens:
            return ExpressionError("the expression ends too early")
        token = self.tokens[-1]
        return ExpressionError(f"'{token if isinstance(token, str) else token.text}' is misplaced")

    def take(self, sign: str) -> bool:
        if self.tokens and self.tokens[-1] == sign:
            self.tokens.pop()
            return True
        return False

    def close(self) -> None:
        if not self.take(")"):
            raise self.unexpected()

    def expression(self, weakest: int, depth: int) -> Expr:
        left = self.operand(depth)
        while self.tokens and isinstance(op := self.tokens[-1], str):
            binding = BINDING.get(op, 0)
            if binding <= weakest or op == "not":
                break
            self.tokens.pop()
            depth += 1  # a chain of operators makes the tree deep as well
            left = Expr(op, (left, self.expression(binding - (op == "**"), depth)))
        return left

    def operand(self, depth: int) -> Expr:
        if depth > _DEEPEST:
            raise ExpressionError("the expression is too involved; split it into named values")
        if self.take("-"):
            return Expr("neg", (self.expression(BINDING["neg"], depth + 1),))
        if self.take("not"):
            return Expr("not", (self.expression(_COMPARISON - 1, depth + 1),))
        if self.take("("):
            inner = self.expression(0, depth + 1)
            self.close()
            return inner
        if not self.tokens or isinstance(token := self.tokens[-1], str):
            raise self.unexpected()
        self.tokens.pop()
        return self.call(token.text, depth) if token.op == "symbol" and self.take("(") else token

    def call(self, name: str, depth: int) -> Expr:
        if name not in _CALLS:
            hint = did_you_mean(name, _CALLS) or f"; the functions are {', '.join(_CALLS)}"
            raise ExpressionError(f"{name}() is outside the language{hint}")
        args = [self.expression(0, depth + 1)]
        while self.take(","):
            args.append(self.expression(0, depth + 1))
        self.close()
        if (len(args) > 1) != (name in ("min", "max")):
            count = "two or more values" if len(args) == 1 else "one value"
            raise ExpressionError(f"{name}() takes {count}")
        if name != "given":
            return Expr("call", tuple(args), name)
        if args[0].op != "symbol" or args[0].text.startswith(GIVEN_PREFIX):
            raise ExpressionError("given() takes the name of a key or value")
        return symbol(GIVEN_PREFIX + args[0].text)
