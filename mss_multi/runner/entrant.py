"""A backend as it enters a comparison: something that a child process can turn into an object."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from typing import Any, NamedTuple

import cloudpickle

from mss_multi.backends.spec import Spec, parse_spec
from mss_multi.isolation import SandboxPool
from mss_multi.model import Backend, InputError
from mss_multi.runner.our_code import code_digest
from mss_multi.runner.sources import source_digest


class Encoding(NamedTuple):
    """A user's own ASP encoding."""

    name: str
    text: str


class Description(NamedTuple):
    version: str = ""
    takes_encoding: bool = False
    formulations: Sequence[str] = ()
    fault: str = ""
    """Why the backend could not be loaded."""
    sources: str = ""
    """A digest of a plug-in's own code, so that an edit counts as a change."""
    formulation: str = ""
    settings: str = ""
    our_code: str = ""
    """A digest of mss-multi, as the backend's process found it."""


@dataclass(frozen=True)
class Entrant:
    text: str
    label: str
    source: Spec | bytes
    """A spec, or a pickled object."""
    encoding: Encoding | None = None

    @classmethod
    def of(cls, backend: str | Backend) -> "Entrant":
        if isinstance(backend, str):
            spec = parse_spec(backend)
            return cls(spec.text, spec.label, spec)
        if isinstance(backend, type) or not callable(getattr(backend, "solve", None)):
            raise InputError(f"{backend!r} is no backend: pass a spec, or an object with `solve`")
        name = str(getattr(backend, "name", type(backend).__name__))
        try:
            return cls(name, name, cloudpickle.dumps(backend))
        except Exception as error:
            raise InputError(f"{name} cannot be sent to a child process: {error}") from None

    @property
    def identity(self) -> object:
        """All that decides how it behaves, apart from its version."""
        source = self.source
        origin = (source.path, sorted(source.options)) if isinstance(source, Spec) else source
        return origin, self.encoding and self.encoding.text

    def load(self) -> Backend:
        """In the server whose forks are the runs, so that they import nothing."""
        import_module("mss_multi.runner.child")
        code_digest()  # once for all forks
        if isinstance(self.source, Spec):
            from mss_multi.backends.registry import create

            backend: Any = create(self.source)
        else:
            backend = cloudpickle.loads(self.source)
        if not callable(getattr(backend, "solve", None)):
            raise InputError("it has no method `solve`")
        if self.encoding:
            backend.encoding = self.encoding.text
        return backend  # type: ignore[no-any-return]

    def describe(self, pool: SandboxPool) -> Description:
        """Load it in a child. A wrong spec is an InputError; a broken backend has a `fault`."""
        with pool.borrow(self, self.load) as sandbox:
            ending = sandbox.call(_describe, seconds=60, megabytes=2**20)
        if ending.bad_input:
            raise InputError(f"backend {self.text}: {ending.message}")
        if ending.kind != "returned":
            return Description(fault=f"it failed to load: {ending.message or ending.kind}")
        description: Description = ending.value
        return description


def entrants_of(backends: Sequence[str | Backend]) -> list[Entrant]:
    entrants: dict[str, Entrant] = {}
    for entrant in map(Entrant.of, backends):
        if entrant.label in entrants and isinstance(entrant.source, Spec):
            raise InputError(f"{entrant.label} is listed twice; label each, as in a=asp,b=asp")
        label, number = entrant.label, 1
        while label in entrants:
            label = f"{entrant.label} {(number := number + 1)}"
        entrants[label] = replace(entrant, label=label)
    if not entrants:
        raise InputError("there is no backend to run")
    return list(entrants.values())


def _describe(backend: Backend, _: object) -> Description:
    sources = source_digest(type(backend))
    if not (version := getattr(backend, "version", None)):
        version = f"source {sources}" if sources else "unknown"
    return Description(
        str(version() if callable(version) else version),
        bool(getattr(backend, "takes_encoding", False)),
        tuple(getattr(backend, "formulations", ())),
        sources=sources,
        formulation=str(getattr(backend, "formulation", "")),
        settings=str(getattr(backend, "settings", "")),
        our_code=code_digest(),
    )
