"""Whether a column that is no key may hold an action or a limit, which must not become a note.

No list of words is complete. So the lists here only add to two rules that need none: a heading that
is short like a symbol, and a heading with a unit of force, moment or stress.
"""

import re

from monier.cases.tables.keys import BEFORE_UNIT, ColumnHeading
from monier.reading.tables.numbers import ROUGHLY
from monier.units.spellings import readings

_WORD = re.compile(
    r"(?i)shear|axial|torsion|(?:load|force)s?|loading|\w*(?:moment[es]?|kraft|kräfte|belastung)"
    r"|\w{3,}last|\w*lasten"
)
# `Load case` and `Shear cracks` tell of an action, and give none.
_TELLS_ABOUT = re.compile(r"(?i)(?:case|combination|type|note|remark|comment|crack|date|source)s?")
_SYMBOL = re.compile(r"(?:[MNQV]|[gpq])(?:[ _,]\w{1,3}|Ed|Sd|max|min|[dgpquxyz])?|(?i:last)")
_STRESS = re.compile(r"[MG]Pa|[pk]si|.*/(?:mm|cm|in)\^2")
_VALUE = re.compile(rf"(?i:{ROUGHLY})?[-+−–±~≈<>≤≥=/ ]*[.,]?\d[\d.,'’ –-]*(\D.{{0,18}})")
_ALSO_LABELS = ("T", "K", "N")  # as in drawing 4T, or axis K

# Under the following headings only numbers count: `Taglio` may also head "ok".
_USUAL_WORD = re.compile(
    r"(?i)\b(?:bending|torque|thrust|tension|compression|reaction|stress|allow|permiss|limit"
    r"|hogging|sagging|uplift|self.?weight|auflager(?:druck|reaktion| ?[a-d]$)|eigengewicht"
    r"|capacity|resist|pressure|surcharge|dead\b|live\b|imposed|wind\b|snow|seismic"
    r"|tagli|sforz|caric|forz|flettente|ammiss|effort|tranchant|charge|contrainte|admis|cisaill"
    r"|cortante|corte\b|carga|fuerza|força|esfuerzo|esforço|tensi[oó]|tensão|axil|flector"
    r"|zul\b|zulässig|schub|biegung|druck\b|zug\b|sił[ay]|obciąż|napręż|tnąc|síl[ay]|zatíž|napětí"
    r"|posouv|nyomaték|nyíró|kesme|kuvvet|yük\b|geser|momen|gaya|beban|lực|forț|sarcin"
    r"|сил[аы]?\b|усили|зусил|момент|нагруз|навантаж|напряж|поперечн|допуск|ροπ|τέμνουσ|δύναμ)"
    r"|spannung|kracht|belasting|krefter|voima|力|モーメント|荷重|荷载|荷載|せん断|剪|曲げ|弯矩|彎矩|許容"
    r"|许用|扭矩|トン|千牛|력|하중|모멘트|แรง|โมเมนต์|น้ำหนัก|ตัน|กก\.|عزم|قص|قوة"
)
_SUBSCRIPT = (
    "max|min|adm|zul|perm|allow|dead|live|left|right|sls|uls|char|serv?|tot|sup|inf|rdc"
    "|pos|neg|top|bot|mid|ult|design|span|supp?|support|field|base|end|face|env|crack|case"
    "|feld|stütze?|links|rechts|(?:ed|sd|rd)(?:max|min)"
)
# The symbol of an action, which counts wherever it stands: `Design V`, `M Feld`, `Vult`.
_SYMBOL_WORD = re.compile(rf"[MNQV](?:Ed|Sd|[xyzu]|(?i:{_SUBSCRIPT}))?")
_SERIAL = re.compile(r"(?i)\bn ?°")
_SHORT = re.compile(
    rf"(?i)[a-zα-ωа-я]{{1,3}}|(?:[a-zα-ωа-я]{{1,2}}|sigma|tau)?(?:{_SUBSCRIPT})|sigma[a-z]?|tau[a-z]"
)
# Surely no symbols, however short.
_HARMLESS = re.compile(
    r"(?i)nr|no|nº|num|pos|id|mk|ref|rev|row|lfd|idx|seq|key|tag|qty|pcs|stk|anz|age|day|yr|an|año"
    r"|ano|rok|år|lot|bay|job|dwg|drg|lvl|box|ver|geb|year|jahr|floor|date|поз|год|ном|пп|sl|sr"
    r"|fig|tab|pg|grp|blk|wbs|ord"
)
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])")
_words_in = re.compile(r"[^\W\d_]+").findall
_PIECES = re.compile(r"[\[\](){}<>〈〉《》「」【】〔〕«»:;,=]")


def heads_action(heading: ColumnHeading) -> bool:
    title = heading.title
    if _is_unit_of_load(heading.unit) or _SYMBOL.fullmatch(re.split(r" ?[\[(]", title)[0]):
        return True
    for gap in BEFORE_UNIT.finditer(title):
        unit = title[gap.end() :]
        if _is_unit_of_load(unit) and (len(unit) > 1 or gap[0] != " "):
            return True
    words = _words_in(_CAMEL_CASE.sub(" ", title))
    return any(map(_WORD.fullmatch, words)) and not any(map(_TELLS_ABOUT.fullmatch, words))


def may_head_input(heading: ColumnHeading) -> bool:
    """Whether numbers under this heading could be an action or a limit."""
    pieces = [piece.strip() for piece in _PIECES.split(heading.title)]
    tails = [heading.title[gap.end() :] for gap in BEFORE_UNIT.finditer(heading.title)]
    units = [heading.unit, *pieces[1:], *(tail for tail in tails if len(tail) > 1)]
    units += re.findall(r"(?<=[\u0e00-\ud7ff])[!-~]{2,}$", heading.title)  # scripts without spaces
    if any(_is_unit_of_load(unit, with_stresses=True) for unit in units):
        return True
    name = _SERIAL.sub("no", next(filter(None, pieces), ""))
    words = _words_in(name)
    if any(map(_SYMBOL_WORD.fullmatch, words)):
        return True
    if _only_tells_about(name):
        return False
    is_symbol = all(map(_SHORT.fullmatch, words)) and not is_harmless(heading)
    is_named = any(map(_WORD.fullmatch, words)) or _USUAL_WORD.search(heading.title)
    return (0 < len(words) <= 4 and is_symbol) or bool(is_named)


def _only_tells_about(name: str) -> bool:
    """As `Load case` and `Crack in shear` do. `Shear case 1` is the shear in that load case."""
    parts = re.findall(r"[^\W\d_]+|\d+", _CAMEL_CASE.sub(" ", name))
    is_one_of_several = bool(parts) and (parts[-1].isdigit() or len(parts[-1]) == 1)
    return any(map(_TELLS_ABOUT.fullmatch, parts)) and not is_one_of_several


def is_harmless(heading: ColumnHeading) -> bool:
    """Whether the heading is surely that of a number in a list, a year or the like."""
    title = re.sub(r"(?i)(?<=.)pos", " ", heading.title)  # `BM pos` is a positive moment
    title = _SERIAL.sub("no", title)
    return any(map(_HARMLESS.fullmatch, _words_in(title)))


def is_action(cell: str) -> bool:
    """A number and the unit of a load, with no prose around them."""
    value = _VALUE.fullmatch(cell)
    return value is not None and value[1] not in _ALSO_LABELS and _is_unit_of_load(value[1])


def _is_unit_of_load(text: str, with_stresses: bool = False) -> bool:
    if not 0 < len(text) < 20 or text == "#":
        return False
    units = readings(text) or readings(text.lower())
    is_ton = re.match(r"(?i)tons?\b", text) is not None  # which no key takes, being ambiguous
    return is_ton or any(
        unit.shape.force and (with_stresses or not _STRESS.fullmatch(unit.code)) for unit in units
    )
