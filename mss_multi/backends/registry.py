"""Turns a spec into a backend object.

A spec is LABEL=NAME:FORMULATION[OPTION=VALUE,...], where only NAME is required. Only a child
process calls `create`, because loading a plug-in may crash.
"""

import inspect
import os
import re
import sys
from dataclasses import dataclass
from importlib import import_module
from importlib.metadata import EntryPoint, entry_points
from importlib.util import find_spec
from operator import attrgetter
from typing import Any

from mss_multi.backends.options import option_value
from mss_multi.model import Backend, InputError
from mss_multi.model.wording import listed, with_hint

_SPEC = re.compile(
    r"(?:(?P<label>[^=\[\]]+)=)?\s*(?P<path>[\w.-]+(?::[\w.-]+){0,2})\s*(?:\[(?P<options>.*)\])?",
    re.DOTALL,
)
# A comma starts a new option only before a name and "=", so opt-strategy=usc,oll is one option.
_NEXT_OPTION = re.compile(r",\s*(?=[A-Za-z][\w/-]*\s*=)")

GROUP = "mss_multi.backends"
# No plug-in can take these names. The other built-in names are not reserved, because a plug-in may
# have used one before we did.
_RESERVED = ("asp", "cpsat", "maxsat", "mip", "opb", "wcnf")
# Listed here so that we need not load a solver to know them. The solver may be missing, or may
# clash with one that a user's module loads.
_FORMULATIONS = ("compact", "direct", "translated")


@dataclass(frozen=True)
class Spec:
    text: str
    label: str
    path: tuple[str, ...]
    """A registered name or a module and a class, then perhaps a formulation."""
    options: tuple[tuple[str, str], ...]


def parse_spec(text: str) -> Spec:
    text = text.strip()
    if not (match := _SPEC.fullmatch(text)):
        raise InputError(
            f'"{text}" is not a backend; write NAME or LABEL=NAME:FORMULATION[OPTION=VALUE]'
        )
    options = []
    for option in filter(None, _NEXT_OPTION.split(match["options"] or "")):
        name, equals, value = option.partition("=")
        options.append((name.strip(), value.strip() if equals else "true"))
    label = (match["label"] or text).strip()
    return Spec(text, label, tuple(match["path"].split(":")), tuple(options))


def split_specs(text: str) -> list[str]:
    """Split a comma-separated list of specs. Commas inside brackets separate options instead."""
    specs, depth = [""], 0
    for character in text:
        depth += {"[": 1, "]": -1}.get(character, 0)
        if character == "," and depth <= 0:
            specs.append("")
        else:
            specs[-1] += character
    return [spec.strip() for spec in specs if spec.strip()]


def registered() -> dict[str, EntryPoint]:
    """Return all backends by name. A plug-in replaces a built-in one whose name is not reserved."""
    points = sorted(
        entry_points(group=GROUP), key=lambda point: _is_ours(point) == (point.name in _RESERVED)
    )
    return dict(sorted({point.name: point for point in points}.items()))


def may_be_built_in(path: tuple[str, ...]) -> bool:
    """Return whether the path has the form of a built-in backend: NAME or NAME:FORMULATION.

    Any other path names a class in a user's module.
    """
    return len(path) == 1 or (len(path) == 2 and path[1] in _FORMULATIONS)


def create(spec: Spec) -> Backend:
    factory, formulation = _find(spec.path)
    if not callable(factory):
        raise InputError("it names no class")
    signature = inspect.signature(factory)
    options = dict(spec.options) | ({"formulation": formulation[0]} if formulation else {})
    arguments = {
        name: option_value(text, signature.parameters.get(name)) for name, text in options.items()
    }
    try:
        signature.bind(**arguments)
    except TypeError as error:
        raise InputError(f"its options do not fit: {error}") from None
    backend: Backend = factory(**arguments)
    return backend


def _is_ours(point: EntryPoint) -> bool:
    return point.module.startswith("mss_multi.")


def _load(point: EntryPoint) -> Any:
    """Load a backend's class. If an optional solver is missing, say which extra installs it.

    Each such extra has the same name as its backend.
    """
    try:
        return point.load()
    except ModuleNotFoundError as error:
        package = (error.name or "").partition(".")[0]
        extras = point.dist and point.dist.metadata.get_all("Provides-Extra")
        if _is_ours(point) and point.name in (extras or ()) and not find_spec(package):
            raise InputError(
                f"{package} is not installed; in your clone of mss-multi, run: "
                f'pip install ".[{point.name}]"'
            ) from None
        raise


def _find(path: tuple[str, ...]) -> tuple[Any, tuple[str, ...]]:
    name, known = path[0], registered()
    point = (known.get(name) or known.get(name.lower())) if len(path) <= 2 else None
    if point and (may_be_built_in(path) or not _is_ours(point)):
        return _load(point), path[1:]
    kind = "backend or module" if len(path) > 1 else "backend"
    unknown = InputError(
        f"there is no {kind} {with_hint(name, known)}; the known ones are "
        f"{listed(known, len(known))}; to use your own, write module:Class"
    )
    if len(path) == 1 or name.startswith("."):
        raise unknown
    sys.path.append(os.curdir)  # a backend under development lies in the current folder
    try:
        module = import_module(name)
    except ModuleNotFoundError as error:
        if not (error.name and f"{name}.".startswith(f"{error.name}.")):
            raise
        if point:  # it was a wrong formulation, and the backend will list the right ones
            return _load(point), path[1:]
        raise unknown from None
    try:
        return attrgetter(path[1])(module), path[2:]
    except AttributeError:
        nor = f", and the backend {point.name} has no such formulation" if point else ""
        raise InputError(f'the module "{name}" has no class "{path[1]}"{nor}') from None
