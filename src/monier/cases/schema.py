"""The JSON Schema of a method's cases."""

from functools import cache
from typing import Any

from monier.calc.groups import Group, Items, Key, Kind, LoadCases, Number, Plain, Variants
from monier.calc.method import Method
from monier.calc.spec import spec_of
from monier.reading.limits import LONGEST_LIST
from monier.reading.schema_errors import DIALECT
from monier.units.dimensions import ANGLE, RATIO
from monier.units.spellings import examples

Schema = dict[str, Any]

_PLAIN_TYPES = {str: ["string", "number"], int: "integer", bool: "boolean"}


@cache
def method_schema(method: Method) -> Schema:
    schema = {"$schema": DIALECT, "title": method.title, **_schema(spec_of(method).root)}
    schema["properties"]["method"] = {"const": method.name, "description": method.title}
    return schema


def _described(key: Key) -> Schema:
    description = key.options.description
    if key.dimension and key.dimension is not RATIO:
        description = f"{description} ({examples(key.dimension)})".lstrip()
    return {"description": description, **_schema(key.kind)} if description else _schema(key.kind)


def _schema(kind: Kind) -> Schema:
    match kind:
        case Number(group=Group() as group):
            return {**_schema(group), "type": ["string", "object"]}
        case Number():
            # The unit is part of the text; units are judged when the value is converted.
            return {"type": ["string", "number"] if kind.dimension in (RATIO, ANGLE) else "string"}
        case Plain():
            return {"enum": list(kind.words)} if kind.words else {"type": _PLAIN_TYPES[kind.type]}
        case Items():
            types = ["array", "string"] if kind.takes_one else "array"
            return {"type": types, "items": _schema(kind.item), "maxItems": LONGEST_LIST}
        case Variants():
            choices = [
                {
                    "if": {
                        "type": "object",
                        "properties": {"type": {"const": name}},
                        "required": ["type"],
                    },
                    "then": _schema(group),
                }
                for name, group in kind.groups.items()
            ]
            tag = {"type": {"enum": list(kind.groups)}}
            return {"type": "object", "properties": tag, "required": ["type"], "allOf": choices}
        case LoadCases():
            one = _schema(kind.load_case)
            return {**one, "type": ["object", "array"], "items": one, "maxItems": LONGEST_LIST}
        case Group():
            schema: Schema = {
                "type": "object",
                "properties": {name: _described(key) for name, key in kind.keys.items()},
                "additionalProperties": False,
            }
            if required := [name for name, key in kind.keys.items() if key.required]:
                schema["required"] = required
            return schema
