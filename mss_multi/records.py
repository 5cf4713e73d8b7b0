"""One run as it is stored, and the checks of runs against each other."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

import msgspec

from mss_multi.model import Status
from mss_multi.model.wording import listed

_Stored = TypeVar("_Stored", bound=msgspec.Struct)
_PORTFOLIO = re.compile(r"([^=\[\]]+=)?\s*auto(:[a-z]+)?\s*(\[.*\])?", re.DOTALL)


class Machine(msgspec.Struct, frozen=True, kw_only=True):
    """The computer that a run was measured on."""

    processor: str = ""
    cores: int = 0
    memory_gb: int = 0
    system: str = ""
    python: str = ""


class Step(msgspec.Struct, frozen=True):
    """The best cost and bound of a run, at a moment when one of them improved."""

    seconds: float
    cost: tuple[int, ...] | None = None
    bound: tuple[int, ...] | None = None


class Record(msgspec.Struct, frozen=True, kw_only=True):
    """One line of results.jsonl. docs/formats.md describes each field."""

    format: Literal[1] = 1
    instance: str
    backend: str
    status: Status
    cost: tuple[int, ...] | None = None
    wall_seconds: float
    startup_seconds: float = 0.0
    cpu_seconds: float = 0.0
    peak_mb: float = 0.0
    schedule: str | None = None

    label: str = ""
    claimed_cost: tuple[int, ...] | None = None
    bound: tuple[int, ...] | None = None
    violations: dict[str, int] = {}
    message: str = ""
    build_seconds: float | None = None
    solve_seconds: float | None = None
    decode_seconds: float | None = None
    first_schedule_seconds: float | None = None
    variables: int | None = None
    constraints: int | None = None

    problem: str = "targets"
    levels: tuple[str, ...] = ("distance",)
    sessions: int = 0
    constants: dict[str, str] = {}
    instance_hash: str = ""
    version: str = ""
    encoding: str | None = None
    seed: int = 0
    time_limit: float = 30.0
    memory_limit: int = 0
    threads: int = 1
    jobs: int = 1
    host: str = ""
    machine: Machine = Machine()
    mss_multi: str = ""
    finished: str = ""
    key: str = ""
    held_up: bool = False
    output: str = ""

    translate_seconds: float | None = None
    calls: int | None = None
    counts: dict[str, int] = {}
    formulation: str = ""
    settings: str = ""
    rules: tuple[str, ...] = ()
    trace: tuple[Step, ...] = ()
    best_known: tuple[int, ...] | None = None
    blends: dict[str, str] = {}

    built_in_encoding: bool = False
    ground_atoms: int | None = None
    ground_rules: int | None = None

    @property
    def has_own_encoding(self) -> bool:
        """Whether the run used a user's ASP file, whose objective may differ from ours."""
        return bool(self.encoding) and not self.built_in_encoding

    @property
    def name(self) -> str:
        """What reports call the backend. A portfolio must not pass for a single solver."""
        name = self.label or self.backend
        marked = _PORTFOLIO.fullmatch(self.backend) and "portfolio" not in name.lower()
        return f"{name} (portfolio)" if marked else name


class Notes(msgspec.Struct, frozen=True, kw_only=True):
    """What a report says beyond the runs: the content of comparison.json."""

    format: Literal[1] = 1
    commands: tuple[str, ...] = ()
    backends: tuple[str, ...] = ()
    """Their labels, in the order given."""
    planned_runs: int = 0
    unreadable: tuple[str, ...] = ()
    duplicates: tuple[tuple[str, ...], ...] = ()
    """The names of each instance that was given more than once."""


class Disagreement(NamedTuple):
    """A run whose claim the validator or another run refutes."""

    record: Record
    reason: str


def storable(value: _Stored) -> _Stored:
    """With escapes in place of whatever is not Unicode, as in a file name from an old disk."""
    return msgspec.structs.replace(value, **_escaped(msgspec.structs.asdict(value)))


def _escaped(value: Any) -> Any:
    if isinstance(value, dict):
        return dict(map(_escaped, value.items()))
    if isinstance(value, tuple):
        return tuple(map(_escaped, value))
    if not isinstance(value, str) or value.isascii():
        return value
    try:
        return value.encode(errors="surrogateescape").decode(errors="backslashreplace")
    except UnicodeError:
        return value.encode(errors="backslashreplace").decode()


def duplicate_in_words(names: Iterable[str]) -> str:
    return f"The same instance was given as {listed(names)}; it counts once."


def label_with_encoding(label: str, encoding: str) -> str:
    """What a backend is called when it runs with each of several encodings."""
    return f"{label} with {encoding}"


def show_cost(cost: Sequence[int] | None) -> str:
    return "-" if cost is None else str(cost[0]) if len(cost) == 1 else str(list(cost))


def same_cost(claimed: Sequence[int], true: Sequence[int]) -> bool:
    """A solver may leave out levels at which nothing is charged."""
    if len(claimed) == len(true):
        return tuple(claimed) == tuple(true)
    return list(filter(None, claimed)) == list(filter(None, true))


def cross_check(records: Iterable[Record]) -> list[Disagreement]:
    """Every refuted claim, those of users' own encodings among them."""
    by_content = defaultdict(list)
    for record in records:
        by_content[record.instance_hash or record.instance].append(record)
    found = []
    for runs in by_content.values():
        valid = [record for record in runs if record.cost is not None]
        best = min(valid, key=lambda record: record.cost or (), default=None)
        for record in runs:
            if reasons := list(_refute(record, best)):
                found.append(Disagreement(record, "; ".join(reasons)))
    return found


def _refute(record: Record, best: Record | None) -> Iterator[str]:
    cost, claimed = record.cost, record.claimed_cost
    if cost is not None and claimed is not None and not same_cost(claimed, cost):
        yield f"it claims the cost {show_cost(claimed)}, and the validator finds {show_cost(cost)}"
    if best is None or best.cost is None:
        return
    witness = f"{best.name} has a valid schedule of cost {show_cost(best.cost)}"
    if record.status is Status.INFEASIBLE:
        yield f"it claims that no schedule exists, but {witness}"
    elif record.status is Status.OPTIMAL and cost is not None and cost > best.cost:
        yield f"it claims that {show_cost(cost)} is optimal, but {witness}"
    elif record.bound is not None and record.bound > best.cost:
        yield f"it claims the bound {show_cost(record.bound)}, but {witness}"
