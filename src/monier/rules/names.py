"""The names of one method, as a rule pack and `sheet.rule` see them."""

from collections.abc import Callable, Collection
from operator import attrgetter
from typing import Any

from monier.calc.bounds import valid_range
from monier.calc.groups import LoadCases
from monier.calc.spec import CaseSpec
from monier.rules.vocabulary import names_of
from monier.wording import did_you_mean


class RuleNameError(Exception):
    """A method asks for a name that is unknown, or that it declares twice."""


class MethodNames:
    def __init__(self, spec: CaseSpec, shared: Callable[[], Collection[str]]) -> None:
        """`shared` gives the rules of the bundled methods, which any method may ask for."""
        self.spec, self.method, self.shared = spec, spec.method.name, shared
        self.meanings = names_of(spec)
        self.on_sheet = frozenset([*spec.values, *spec.facts])
        varying = [name for name, key in spec.root.keys.items() if isinstance(key.kind, LoadCases)]
        actions = {n for n, (group, key) in spec.leaves.items() if group in varying and key.is_load}
        # Any value may change with the loads, be it a stress or a deflection. One that is also a
        # key, such as a width, does so only if it is a stress, a force or a ratio.
        self.load_dependent = actions | {
            name
            for name, kind in spec.values.items()
            if name not in spec.leaves or kind.shape.force or not any(kind.powers)
        }
        # Gives what stays the same in all load cases.
        self.member = attrgetter("__class__", *(n for n in spec.own.keys if n not in varying))
        self.valid_ranges = {
            name: valid_range(key.options, key.dimension)
            for name, (_, key) in spec.rule_keys.items()
            if key.dimension
        }
        # Of the keys that every case has, be it only with None for a value.
        self.paths = {
            name: spec.path(name) or name
            for name, (group, _) in spec.leaves.items()
            if name not in spec.repeated_names
            and not (group and spec.own.keys[group].default is None)
        }
        self.getters = {name: self._getter(name) for name in spec.leaves}

    def _getter(self, name: str) -> Callable[[Any], Any]:
        """A function that gives a case's own value for this key, or None."""

        def refuse(case: Any) -> None:
            raise RuleNameError(f"two groups have a key {name}, so a rule cannot tell them apart")

        if name in self.paths:
            return attrgetter(self.paths[name])
        if name in self.spec.repeated_names:
            return refuse
        group = self.spec.leaves[name][0]
        return lambda case: getattr(getattr(case, group), name, None)

    def require_known(self, name: str) -> None:
        is_own = name in self.spec.leaves or name in self.spec.rule_keys
        if not is_own and name not in self.shared():
            hint = did_you_mean(name, self.spec.rule_keys)
            raise RuleNameError(f"it asks for the rule {name}, which is none of its keys{hint}")
