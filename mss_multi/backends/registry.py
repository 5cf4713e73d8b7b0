"""From a spec to a backend object. Only a child process calls `create`: plug-ins may crash."""

import inspect
import os
import sys
from importlib import import_module
from importlib.metadata import EntryPoint, entry_points
from operator import attrgetter
from typing import Any

from mss_multi.backends.options import option_value
from mss_multi.backends.spec import Spec
from mss_multi.model import Backend, InputError
from mss_multi.model.wording import listed, with_hint

GROUP = "mss_multi.backends"


def registered() -> dict[str, EntryPoint]:
    """Every installed backend by name. A plug-in cannot take the name of a built-in one."""
    points = sorted(entry_points(group=GROUP), key=lambda it: it.module.startswith("mss_multi."))
    return dict(sorted({point.name: point for point in points}.items()))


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


def _find(path: tuple[str, ...]) -> tuple[Any, tuple[str, ...]]:
    name, known = path[0], registered()
    if (point := known.get(name) or known.get(name.lower())) and len(path) <= 2:
        return point.load(), path[1:]
    unknown = InputError(
        f"there is no backend{' or module' * (len(path) > 1)} {with_hint(name, known)}; "
        "the known ones are "
        f"{listed(known, len(known))}, and your own is named as module:Class"
    )
    if len(path) == 1 or name.startswith("."):
        raise unknown
    sys.path.append(os.curdir)  # a backend under development lies in the current folder
    try:
        module = import_module(name)
    except ModuleNotFoundError as error:
        if error.name and f"{name}.".startswith(f"{error.name}."):
            raise unknown from None
        raise
    try:
        return attrgetter(path[1])(module), path[2:]
    except AttributeError:
        raise InputError(f'the module "{name}" has no class "{path[1]}"') from None
