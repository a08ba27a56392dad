"""The JSON Schema of what `--format json` prints. A line of `jsonl` is its `case`."""

from monier.calc.verdict import Verdict
from monier.cases.schema import Schema
from monier.reading.schema_errors import DIALECT
from monier.reports.json_report import RESULT_FORMAT


def _record(always: Schema, sometimes: Schema | None = None) -> Schema:
    # Other fields are allowed, so that a later version may add some.
    properties = {**always, **(sometimes or {})}
    return {"type": "object", "properties": properties, "required": list(always)}


def _of(*types: str, about: str = "") -> Schema:
    schema = {"type": types[0] if len(types) == 1 else list(types)}
    return {"description": about, **schema} if about else schema


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _texts(about: str) -> Schema:
    return {**_of("object", about=about), "additionalProperties": _of("string")}


_TEXT, _NUMBER, _LINE = _of("string"), _of("number"), _of("integer", "null")
_UNIT = _of("string", about="As pint spells it; empty for a pure number")
_STATION = {
    **_record({"value": _NUMBER, "unit": _UNIT}),
    **_of("object", "null", about="The place along the member"),
}
_VERDICT = {"enum": [verdict.value for verdict in Verdict]}
_SITUATION = {
    "name": _of("string", "null"),
    "verdict": _VERDICT,
    "utilisation": _of("number", "null"),
    "governing": _of("string", "null"),
    "station": _STATION,
}
_WHERE = {"situation": _of("string", "null", about="In which it is worst"), "station": _STATION}
_CHECK = {
    "name": _TEXT,
    "demand": _NUMBER,
    "limit": _NUMBER,
    "unit": _UNIT,
    "utilisation": _of("number", about="The check passes up to 1 + 1e-9"),
    "verdict": {"enum": [Verdict.PASS.value, Verdict.FAIL.value]},
    "source": _of("string", about="Where the limit comes from"),
}
_RATING = {
    "name": _of("string", about="Of the vehicle"),
    "rating_factor": _NUMBER,
    "rated_load": _record({"value": _NUMBER, "unit": _UNIT}),
    "governing": _of("string", "null", about="The check that limits the factor"),
    "station": _STATION,
}
_RULE_VALUE = {
    "name": _TEXT,
    "value": _of("number", "string", "boolean"),
    "unit": _UNIT,
    "source": _TEXT,
    "status": _of("string", about="The pack's status for it, or given if the case has its own"),
}
_MESSAGE = {
    "level": {"enum": ["error", "warning", "info"]},
    "path": _of("string", "null", about="The key, as in section.width"),
    "line": _LINE,
    "text": _TEXT,
}
_CASE = {
    "id": _TEXT,
    "title": _of("string", "null"),
    "method": _of("string", "null"),
    "rules": _of("string", "null"),
    "source": _record({"file": _of("string", "null"), "line": _LINE}, {"sheet": _TEXT}),
    "verdict": _VERDICT,
    "utilisation": _of("number", "null", about="Of the governing check"),
    "governing": _of("string", "null", about="The name of that check"),
    "load_case": _of("string", "null", about="The governing one of several"),
    "rating_governing": _of("string", "null", about="The check that limits the rating factor"),
    "values": {
        "type": "object",
        "additionalProperties": _record({"value": _NUMBER, "unit": _UNIT}),
    },
    "checks": _list(_record(_CHECK, _WHERE)),
    "rule_values": _list(_record(_RULE_VALUE)),
    "messages": _list(_record(_MESSAGE, {"file": _TEXT, "column": _TEXT})),
    "notes": _texts("A table's own columns, by their header"),
}
# Files of earlier versions lack these.
_ADDED = {
    "situations": _list(_record(_SITUATION)),
    "not_checked": _list(_record({"name": _TEXT, "text": _TEXT})),
    "ratings": _list(_record(_RATING)),
}

RESULT_SCHEMA: Schema = {
    "$schema": DIALECT,
    "title": "Monier result",
    **_record(
        {
            "format": {"const": RESULT_FORMAT},
            "engine": _record({"version": _TEXT, "plugins": _texts("Version by plugin")}),
            "summary": _record({verdict.value: _of("integer") for verdict in Verdict}),
            "cases": _list({"$ref": "#/$defs/case"}),
        }
    ),
    "$defs": {"case": _record(_CASE, _ADDED)},
}
