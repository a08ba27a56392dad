"""Phrases that error messages share."""

from collections.abc import Iterable
from difflib import get_close_matches


def did_you_mean(word: object, known: Iterable[str]) -> str:
    """A clause to append, or nothing if no known word is near."""
    by_lower = {name.lower(): name for name in known}
    near = get_close_matches(str(word).lower()[:60], by_lower, n=1, cutoff=0.7)
    return f"; did you mean {by_lower[near[0]]}?" if near else ""


def one_of(words: Iterable[str]) -> str:
    return f"one of {', '.join(words)}"


def some_of(words: Iterable[str], most: int = 8) -> str:
    listed = list(words)
    more = f" and {len(listed) - most} more" if len(listed) > most else ""
    return ", ".join(listed[:most]) + more


def typed_text(value: object) -> str:
    """With true and false as a file has them."""
    return str(value).lower() if isinstance(value, bool) else str(value)


def found(value: object) -> str:
    if value is None:
        return "no value"
    if isinstance(value, dict | list):
        return "a list" if isinstance(value, list) else "a group of keys"
    text = typed_text(value)
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"


class Notice(UserWarning):
    """A warning about a file as a whole. The command prints it as one line."""
