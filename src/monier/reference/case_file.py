"""One JSON Schema for whole case files, so that an editor can complete and check any of them."""

import json
from collections.abc import Iterable
from typing import Any

from monier.calc.method import Method
from monier.calc.spec import COMMON_KEYS, NAMING_KEYS
from monier.cases.projects.project import PROJECT_KEYS, PROJECT_SCHEMA, ROLES
from monier.cases.schema import Schema, method_schema
from monier.reading.schema_errors import DIALECT


def case_file_schema(methods: Iterable[Method], packs: Iterable[str]) -> Schema:
    definitions = _Definitions()
    whole, partial = {}, {}
    for method in sorted(methods, key=lambda method: method.name):
        schema = {name: v for name, v in method_schema(method).items() if name != "$schema"}
        whole[method.name] = definitions.refer(f"{method.name}.required", _required(schema))
        partial[method.name] = definitions.refer(f"{method.name}.keys", _optional(schema))
    common: Schema = {
        name: {"description": COMMON_KEYS[name].options.description} for name in NAMING_KEYS
    }
    common["method"]["enum"] = list(whole)
    common["rules"]["examples"] = sorted(packs)
    named = definitions.named
    named["file.part"] = {"type": "object", "properties": common, "allOf": _by_method(partial)}
    named["file.case"] = {**_ref("file.part"), "required": ["method"], "allOf": _by_method(whole)}
    cases = {"type": "array", "items": _ref("file.case")}
    named["file.several"] = {
        "properties": {
            "defaults": {
                "description": "Keys that are merged into each case",
                "if": {"required": ["method"]},
                "then": _ref("file.part"),
                "else": {"properties": common, "anyOf": list(partial.values())},
            },
            "cases": {"type": "array", "items": _ref("file.part")},
            **{key: PROJECT_SCHEMA["properties"][key] for key in PROJECT_KEYS},
        },
        "anyOf": [{"required": [name]} for name in ("cases", *ROLES)],
        "additionalProperties": False,
        "if": {"required": ["defaults"]},
        "then": {"allOf": [_inherited(name, keys) for name, keys in partial.items()]},
        "else": {"properties": {"cases": cases}},
    }
    return {
        "$schema": DIALECT,
        "title": "Monier case file",
        "type": ["object", "array"],
        "items": _ref("file.case"),
        "if": {"type": "object"},
        "then": {
            "if": {"anyOf": [{"required": [name]} for name in ("cases", "defaults", "members")]},
            "then": _ref("file.several"),
            "else": _ref("file.case"),
        },
        "$defs": named,
    }


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _has(name: str, schema: Schema) -> Schema:
    return {"properties": {name: schema}, "required": [name]}


def _by_method(schemas: dict[str, Schema]) -> list[Schema]:
    return [{"if": _has("method", {"const": name}), "then": each} for name, each in schemas.items()]


def _inherited(method: str, keys: Schema) -> Schema:
    """Cases that name no method have that of the defaults."""
    return {
        "if": _has("defaults", _has("method", {"const": method})),
        "then": {
            "properties": {"cases": {"items": {"if": {"required": ["method"]}, "else": keys}}}
        },
    }


def _optional(schema: Schema) -> Schema:
    """With no key required, as defaults may give it. Lists are not merged, so they stay whole."""
    loose = {name: part for name, part in schema.items() if name != "required"}
    if "properties" in schema:
        loose["properties"] = {name: _optional(v) for name, v in schema["properties"].items()}
    return loose


def _required(schema: Schema) -> Schema:
    """What `_optional` takes away."""
    inner = {name: _required(part) for name, part in schema.get("properties", {}).items()}
    inner = {name: part for name, part in inner.items() if part}
    parts = {"required": schema.get("required"), "properties": inner}
    return {name: part for name, part in parts.items() if part}


class _Definitions:
    """Holds each group of keys once, however many methods share it."""

    def __init__(self) -> None:
        self.named: dict[str, Schema] = {}
        self._names: dict[str, str] = {}

    def refer(self, name: str, schema: Schema) -> Schema:
        text = json.dumps(schema)
        if text not in self._names:
            self._names[text] = name
            self.named[name] = self._shared(name, schema)
        return _ref(self._names[text])

    def _shared(self, name: str, schema: Schema) -> Schema:
        def part(step: str, inner: Any) -> Any:
            is_group = "additionalProperties" in inner or "items" in inner
            return self.refer(f"{name}.{step}", inner) if is_group else inner

        shared = dict(schema)
        if "properties" in schema:
            shared["properties"] = {key: part(key, v) for key, v in schema["properties"].items()}
        if "items" in schema:
            shared["items"] = part("entry", schema["items"])
        return shared
