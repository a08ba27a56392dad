"""What the installed plugins offer: methods, rule packs and report formats."""

import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from functools import cache, cached_property, partial
from importlib.metadata import Distribution, entry_points
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from threading import RLock
from typing import Any
from zlib import crc32

import pluggy

from monier import hookspecs
from monier.calc.method import Method
from monier.calc.spec import CaseSpec, spec_of
from monier.cases.declaration import DeclarationError, validate_method
from monier.reports.format import ReportFormat
from monier.rules.vocabulary import Vocabulary, vocabulary_of
from monier.wording import did_you_mean, found, one_of

_HOOKS = ("monier_methods", "monier_rule_packs", "monier_report_formats")
# Another thread, as of a Dask worker, must not find a plugin file half imported.
_LOADING = RLock()


class Catalogue:
    def __init__(self) -> None:
        self.methods: dict[str, Method] = {}
        self.packs: dict[str, Path] = {}
        self.formats: dict[str, ReportFormat] = {}
        self.plugin_of: dict[str, str] = {}  # by method
        self.plugin_of_pack: dict[str, str] = {}
        self.versions: dict[str, str] = {}  # by plugin
        self.problems: list[str] = []  # what was left out, and why
        self.bundled: list[str] = []  # Monier's own methods
        self._vocabularies: dict[tuple[str | None, bool], Vocabulary] = {}

    def add(
        self, name: str, version: str, load: Callable[[], object], is_bundled: bool = False
    ) -> None:
        """Register one plugin. Of what is broken in it, say so and go on without it.

        Bundled methods are validated by the tests, so that no start pays for it.
        """
        methods: list[Any] = []
        packs: list[Any] = []
        formats: list[Any] = []
        # What a plugin prints as it loads must not end up in a JSON result.
        with self._leaving_out(f"the plugin {name}"), redirect_stdout(sys.stderr):
            if name in self.versions:
                raise DeclarationError("another plugin has this name")
            methods, packs, formats = _offers(load(), is_bundled)
            self.versions[name] = version
        for method in methods:
            with self._leaving_out(f"the method {_label(method)} of the plugin {name}"):
                self._add_method(method, name, is_bundled)
        for pack in packs:
            with self._leaving_out(f"a rule pack of the plugin {name}"):
                self._add_pack(Path(pack), name)
        for report in formats:
            with self._leaving_out(f"the format {_label(report)} of the plugin {name}"):
                self._add_format(report)

    def _add_method(self, method: object, plugin: str, is_bundled: bool) -> None:
        if not isinstance(method, Method):
            raise DeclarationError(f"it is a {type(method).__name__}, not a Method")
        if method.name in self.methods:
            raise DeclarationError(f"its name is taken by the plugin {self.plugin_of[method.name]}")
        if is_bundled:
            self.bundled.append(method.name)
        else:
            validate_method(method)
        self.methods[method.name], self.plugin_of[method.name] = method, plugin

    def _add_pack(self, file: Path, plugin: str) -> None:
        if owner := self.plugin_of_pack.get(file.stem):
            raise DeclarationError(f"the id {file.stem} is taken by the plugin {owner}")
        if not file.is_file():
            raise DeclarationError(f"there is no file {file}")
        self.packs[file.stem], self.plugin_of_pack[file.stem] = file, plugin

    def _add_format(self, report: object) -> None:
        if not isinstance(report, ReportFormat):
            raise DeclarationError(f"it is a {type(report).__name__}, not a ReportFormat")
        if report.name in self.formats:
            raise DeclarationError("its name is taken")
        if report.extension and any(report.extension == f.extension for f in self.formats.values()):
            raise DeclarationError(f"the extension {report.extension} is taken")
        self.formats[report.name] = report

    @contextmanager
    def _leaving_out(self, what: str) -> Iterator[None]:
        try:
            yield
        except (Exception, SystemExit) as error:
            self.problems.append(f"{what} is left out: {_cause(error)}")

    @cached_property
    def specs(self) -> Sequence[CaseSpec]:
        return [spec_of(method) for method in self.methods.values()]

    @cached_property
    def shared_rules(self) -> frozenset[str]:
        """The keys that packs supply to the bundled methods, and so to `monier.mechanics`."""
        return frozenset(n for name in self.bundled for n in spec_of(self.methods[name]).rule_keys)

    def vocabularies(self, method: str | None) -> Iterator[Vocabulary]:
        """The ways to read a pack's names, the best for this method first.

        A method's own names and those of the bundled methods come before all others, so no plugin
        changes what a name means to another.
        """
        added = [name for name in self.methods if name not in self.bundled]
        yield self._vocabulary(method if method in added else None, with_others=True)
        for first in dict.fromkeys([method if method in added else None, None, *added]):
            if added:
                yield self._vocabulary(first, with_others=False)
                yield self._vocabulary(first, with_others=True)

    def _vocabulary(self, first: str | None, with_others: bool) -> Vocabulary:
        if (first, with_others) not in self._vocabularies:
            own = [spec_of(self.methods[name]) for name in filter(None, [first, *self.bundled])]
            vocabulary = vocabulary_of(own, self.specs if with_others else ())
            vocabulary.names["method"] = tuple(self.methods)  # so that a misspelt one is refused
            self._vocabularies[first, with_others] = vocabulary
        return self._vocabularies[first, with_others]


def load_catalogue(plugin_files: tuple[str, ...] = ()) -> Catalogue:
    """The installed plugins, and those in the given Python files as they are now."""
    files = dict.fromkeys(Path(name).resolve() for name in plugin_files)
    with _LOADING:
        return _catalogue(tuple((file, _checksum(file)) for file in files))


def _checksum(file: Path) -> int:
    try:
        return crc32(file.read_bytes())
    except OSError:  # importing it tells why
        return 0


@cache
def _catalogue(files: tuple[tuple[Path, int], ...]) -> Catalogue:
    catalogue = Catalogue()
    points = sorted(entry_points(group="monier"), key=lambda point: point.name)
    # The bundled plugins come first, so that no other can take their names.
    for point in sorted(points, key=lambda point: _package(point.dist)[0] != "monier"):
        package, version = _package(point.dist)
        catalogue.add(point.name, version, point.load, is_bundled=package == "monier")
    for file, checksum in files:
        catalogue.add(file.name, "", partial(_import_file, file, checksum))
    return catalogue


def _offers(plugin: object, is_bundled: bool) -> list[list[Any]]:
    """What each of the hooks gives."""
    interface = getattr(plugin, "monier_interface", 1)
    if not isinstance(interface, int):
        raise DeclarationError(f"monier_interface is {found(interface)}; give a whole number")
    if interface > hookspecs.INTERFACE:
        raise DeclarationError(
            f"it was written for a newer Monier (interface {interface}; "
            f"this one has {hookspecs.INTERFACE})"
        )
    manager = pluggy.PluginManager("monier")  # its own, so that nothing of a broken one stays
    manager.add_hookspecs(hookspecs)
    manager.register(plugin)
    implemented = [caller.name for caller in manager.get_hookcallers(plugin) or ()]
    for name in implemented:
        if name not in _HOOKS:
            hint = did_you_mean(name, _HOOKS) or f"; give {one_of(_HOOKS)}"
            raise DeclarationError(f"there is no hook {name}{hint}")
    for name in _HOOKS:
        if hasattr(plugin, name) and name not in implemented:
            raise DeclarationError(f"{name} lacks its decorator @hookimpl")
    if not implemented and not is_bundled:
        raise DeclarationError(f"it has no hook; write {one_of(_HOOKS)}, under @hookimpl")
    return [_listed(name, getattr(manager.hook, name)(), name in implemented) for name in _HOOKS]


def _listed(hook: str, answers: list[object], is_implemented: bool) -> list[Any]:
    if not is_implemented:
        return []
    if not answers or isinstance(answers[0], str) or not isinstance(answers[0], Iterable):
        raise DeclarationError(f"{hook} must return a list")
    return list(answers[0])


def _label(offer: object) -> str:
    return str(getattr(offer, "name", None) or getattr(offer, "__name__", None) or found(offer))


def _cause(error: BaseException) -> str:
    if isinstance(error, DeclarationError):
        return str(error)
    text = f"{type(error).__name__}: {' '.join(str(error).split())}"
    # The last line that is the plugin's own, not Monier's, pluggy's or Python's.
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        file, package = frame.f_code.co_filename, frame.f_globals.get("__name__", "").split(".")[0]
        if package not in {"monier", "pluggy", *sys.stdlib_module_names} and file[0] != "<":
            text += f" ({file}, line {line})"
            break
    if isinstance(error, ImportError) and (error.name or "").split(".")[0] == "monier":
        text += "; if that is spelt right, the plugin may need a newer Monier"
    return text


def _import_file(file: Path, checksum: int) -> object:
    # Named after its path and content, so that every process of a parallel run calls it the same.
    name = f"monier_plugin_file_{crc32(bytes(file), checksum):08x}"
    if name in sys.modules:
        return sys.modules[name]
    spec = spec_from_file_location(name, file)
    if spec is None or spec.loader is None:
        raise DeclarationError("it is not a Python file")
    module = sys.modules[name] = module_from_spec(spec)
    try:
        # Not from cached bytecode, which misses an edit of the same size within a second.
        exec(compile(file.read_bytes(), file, "exec"), vars(module))
    except BaseException:
        del sys.modules[name]
        raise
    return module


@cache
def _package(distribution: Distribution | None) -> tuple[str, str]:
    """Name and version, which are slow to read."""
    return (distribution.name, distribution.version) if distribution else ("", "")
