"""Monier checks reinforced concrete by the classical allowable-stress methods.

Public are the names here and in `monier.plugin`, `monier.mechanics` and `monier.testing`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from monier.version import __version__

__all__ = [
    "Check",
    "Message",
    "PackError",
    "Result",
    "Results",
    "Session",
    "Verdict",
    "__version__",
    "check",
]

if TYPE_CHECKING:
    from monier.calc.result import Check
    from monier.calc.verdict import Message, Verdict
    from monier.results import Result, Results
    from monier.rules.files import PackError
    from monier.session import Session, check
else:
    # Imported on first use, so that the command can prepare for a quick start before they are.
    _HOMES = {
        "Check": "calc.result",
        "Message": "calc.verdict",
        "PackError": "rules.files",
        "Result": "results",
        "Results": "results",
        "Session": "session",
        "Verdict": "calc.verdict",
        "check": "session",
    }

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'monier' has no attribute '{name}'")
        return getattr(import_module(f"monier.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
