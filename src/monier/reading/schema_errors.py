"""Puts what jsonschema rejects into plain words, key by key."""

from collections.abc import Iterator
from typing import Any

from monier.reading.places import KeyPath
from monier.wording import did_you_mean, found, one_of

DIALECT = "https://json-schema.org/draft/2020-12/schema"

_TYPES = {
    "object": "a group of keys",
    "array": "a list",
    "string": "a text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "null": "nothing",
}


class SchemaErrors:
    """Validates data. A subclass may say more than the schema does about what a key takes."""

    def __init__(self, schema: dict[str, Any]) -> None:
        import jsonschema_rs  # noqa: PLC0415

        self._schema = schema
        self._is_valid = jsonschema_rs.Draft202012Validator(schema).is_valid

    def is_valid(self, data: Any) -> bool:
        """A screen, a hundred times faster than jsonschema, which judges whatever it rejects."""
        try:
            return self._is_valid(data)
        except ValueError:  # data that JSON cannot hold
            return False

    def in_data(self, data: Any) -> Iterator[tuple[KeyPath, str]]:
        if self.is_valid(data):
            return
        import jsonschema  # noqa: PLC0415

        for error in jsonschema.Draft202012Validator(self._schema).iter_errors(data):
            path: KeyPath = tuple(error.absolute_path)
            if error.validator == "additionalProperties":
                known = list(error.schema["properties"])
                for name in error.instance:
                    if name not in known:
                        yield (*path, name), self.unknown_key((*path, name), known)
            elif error.validator == "required":
                for name in error.validator_value:
                    if name not in error.instance:
                        yield (*path, name), self.missing_key((*path, name), data)
            elif error.validator == "pattern":  # of a key's name
                yield (*path, error.instance), error.schema["description"]
            else:
                yield path, self.wrong_value(path, error, data)

    def unknown_key(self, path: KeyPath, known: list[str]) -> str:
        hint = did_you_mean(path[-1], known) or f"; the keys here are {', '.join(known)}"
        return f"unknown key{hint}"

    def missing_key(self, path: KeyPath, data: Any) -> str:
        return "this key is missing"

    def wrong_value(self, path: KeyPath, error: Any, data: Any) -> str:
        wanted = error.validator_value
        match error.validator:
            case "enum":
                return f"found {found(error.instance)}; give {one_of(wanted)}"
            case "type":
                types = [_TYPES[each] for each in ([wanted] if isinstance(wanted, str) else wanted)]
                return f"found {found(error.instance)}; give {' or '.join(types)}"
            case "maxItems":
                return f"a list may have at most {wanted} entries"
            case "minItems" if wanted > 1:
                return f"this list needs at least {wanted} entries"
        return "it must not be empty"
