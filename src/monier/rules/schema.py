"""The JSON Schema of a rule pack."""

from typing import Any

from monier.calc.trace import STATUSES
from monier.reading.schema_errors import DIALECT

FORMS = ("value", "formula", "grades", "table", "cases", "gap")

_TEXT = {"type": "string", "minLength": 1}
_SCALAR = ["string", "number", "boolean"]
_RULE = {"$ref": "#/$defs/rule"}
_CITED = {"source": _TEXT, "status": {"enum": list(STATUSES)}, "note": _TEXT}


def _object(properties: dict[str, Any], *required: str) -> dict[str, Any]:
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    return {**schema, "required": list(required)} if required else schema


def _named(entry: dict[str, Any]) -> dict[str, Any]:
    names = {
        "pattern": "^[a-z][a-z0-9_]*$",
        "description": "a name has small letters, digits and _, and a letter first",
    }
    return {"type": "object", "propertyNames": names, "additionalProperties": entry}


_ROW = {"type": "array", "items": {"type": ["string", "number"]}, "minItems": 2, "maxItems": 2}
_TABLE = {
    "of": _TEXT,
    "rows": {"type": "array", "items": _ROW, "minItems": 2},
    "between": {"enum": ["linear", "lower"]},
    "below": {"enum": ["gap", "first"]},
    "above": {"enum": ["gap", "last"]},
}
_RULE_KEYS = {
    "value": {"type": _SCALAR},
    "formula": {"type": ["string", "number"]},
    "by": _TEXT,
    "grades": {"type": "object", "additionalProperties": _RULE, "minProperties": 1},
    "table": _object(_TABLE, "of", "rows"),
    "cases": {"type": "array", "items": _RULE, "minItems": 1},
    "when": _TEXT,
    "gap": _TEXT,
    **_CITED,
}

PACK_SCHEMA: dict[str, Any] = {
    "$schema": DIALECT,
    "title": "Monier rule pack",
    **_object(
        {
            "format": {"const": 1},
            "id": _TEXT,
            "title": _TEXT,
            "description": _TEXT,
            "note": _TEXT,
            "extends": {**_TEXT, "type": ["string", "array"], "items": _TEXT, "minItems": 1},
            "basis": {"enum": ["allowable-stress", "strength"]},
            "means": _named(_TEXT),
            "values": _named(_RULE),
            "checks": _named(
                _object({"require": _TEXT, "when": _TEXT, **_CITED}, "require", "source", "status")
            ),
            "not_checked": _named(_object({"text": _TEXT, "when": _TEXT}, "text")),
            "contradictions": _named(_object({"text": _TEXT, "when": _TEXT}, "text", "when")),
        },
        "id",
    ),
    "$defs": {"rule": {**_object(_RULE_KEYS), "type": ["object", *_SCALAR]}},
}
