"""An entrant is one backend in a comparison. A child process loads, describes and runs it."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import cloudpickle

from mss_multi.backends.registry import Spec, create, may_be_built_in, parse_spec, registered
from mss_multi.formulations.encodings import Encoding
from mss_multi.garbage import collect_less_often
from mss_multi.isolation import WARM, SandboxPool
from mss_multi.model import Backend, InputError, Instance, Result, Run, Schedule
from mss_multi.model.run import host_of, meter_of
from mss_multi.runner.digests import code_digest, source_digest

_BUILT_IN = ("anneal", "asp", "auto", "cpsat", "maxsat", "mip")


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
            raise InputError(
                f"{backend!r} is not a backend: pass a spec, or an object with `solve`"
            )
        name = str(getattr(backend, "name", type(backend).__name__))
        try:
            return cls(name, name, cloudpickle.dumps(backend))
        except Exception as error:
            raise InputError(f"{name} cannot be sent to a child process: {error}") from None

    @property
    def identity(self) -> object:
        """Everything that determines how the backend behaves, apart from its version."""
        source = self.source
        origin = (source.path, sorted(source.options)) if isinstance(source, Spec) else source
        return origin, self.encoding and (self.encoding.text, self.encoding.is_built_in)

    @property
    def has_own_encoding(self) -> bool:
        return bool(self.encoding and not self.encoding.is_built_in)

    def load(self) -> Backend:
        """Create the backend. The server calls this once, so its forked runs import nothing."""
        code_digest()  # cache it now, so that no fork has to compute it
        if isinstance(self.source, Spec):
            backend: Any = create(self.source)
        else:
            backend = cloudpickle.loads(self.source)
        if not callable(getattr(backend, "solve", None)):
            raise InputError("it has no method `solve`")
        if self.encoding:
            backend.encoding = self.encoding.text
        return backend  # type: ignore[no-any-return]

    def describe(self, pool: SandboxPool) -> Description:
        """Load the backend in a child process, and return its description.

        A wrong spec raises InputError. A backend that fails to load gets a description with a
        `fault`.
        """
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


def describe_registered() -> dict[str, Description]:
    """Describe every registered backend, by name. One that cannot be used has a `fault`."""
    with ThreadPoolExecutor(os.cpu_count()) as threads:  # each waits for a child process
        descriptions = dict(zip(names := registered(), threads.map(_described, names), strict=True))
    # `auto` loads numba only when it needs it, so only `anneal` can tell that numba is broken.
    auto, anneal = descriptions.get("auto"), descriptions.get("anneal")
    if auto and anneal and anneal.fault:
        version = f"{auto.version.partition(' and ')[0]} and no annealer: {anneal.fault}"
        descriptions["auto"] = auto._replace(version=version)
    return descriptions


def _described(name: str) -> Description:
    with closing(SandboxPool()) as pool:
        try:
            return Entrant.of(name).describe(pool)
        except InputError as error:
            return Description(fault=str(error).partition(": ")[2])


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


@dataclass
class Measured:
    """A backend's result, not yet validated, and the child's own measurements."""

    result: Result
    wall_seconds: float
    phases: dict[str, float] = field(default_factory=dict)
    size: dict[str, int] = field(default_factory=dict)
    counts: dict[str, int] = field(default_factory=dict)
    calls: int | None = None
    warning: str = ""


@dataclass(frozen=True)
class Solve:
    instance: Instance
    time_limit: float
    threads: int
    seed: int
    memory_limit: int
    is_awaited: bool
    """Whether a user is waiting for the answer, so that even untimed set-up delays them."""

    def set_up(self, backend: Backend) -> None:
        can_wait = self.is_awaited and getattr(backend, "compiles_while_solving", False)
        if not can_wait and (compile_for := getattr(backend, "compile_for", None)):
            compile_for(self.instance)

    def __call__(self, backend: Backend, notify: Callable[[object], None]) -> Measured:
        latest = None

        def pass_on(schedule: Schedule) -> None:
            nonlocal latest
            if not isinstance(schedule, Schedule):
                raise TypeError(f"offer takes a Schedule, not {type(schedule).__name__}")
            if schedule != latest:
                latest = schedule
                notify((meter.elapsed(), schedule))

        collect_less_often()
        run = Run(
            time_limit=self.time_limit,
            threads=self.threads,
            seed=self.seed,
            on_offer=pass_on,
            on_bound=lambda bound: notify((meter.elapsed(), bound)),
        )
        meter, host = meter_of(run), host_of(run)
        host.memory_limit = self.memory_limit
        host.tell = lambda activity: notify((meter.elapsed(), activity))
        result = backend.solve(self.instance, run)
        meter.enter("solve")
        if not isinstance(result, Result):
            raise TypeError(f"solve must return a Result, not {type(result).__name__}")
        phases = {str(phase): seconds for phase, seconds in meter.seconds.items()}
        calls = meter.calls
        phases["build"] += phases["translate"]
        # A backend that builds its own model does no shared work, so all building is translation.
        if "variables" in meter.size and not calls:
            phases["translate"], calls = phases["build"], 1
        size, counts = dict(meter.size), dict(meter.counts)
        return Measured(result, meter.elapsed(), phases, size, counts, calls, host.warning)


def stays_loaded(entrant: Entrant) -> bool:
    """Return whether to keep the backend's server between calls.

    Only built-in backends stay loaded, because a user may edit their own backend between calls.
    """
    spec = entrant.source
    return isinstance(spec, Spec) and spec.path[0] in _BUILT_IN and may_be_built_in(spec.path)


@contextmanager
def warming_up(backend: str) -> Iterator[None]:
    """Start the backend's process while the block runs. `solve` reports any fault later."""
    entrant = Entrant.of(backend)
    with ThreadPoolExecutor(1) as thread:
        if stays_loaded(entrant):
            thread.submit(entrant.describe, WARM)
        yield
