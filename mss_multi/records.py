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
    """The processor's model."""
    cores: int = 0
    """The number of cores that the run could use."""
    memory_gb: int = 0
    """The computer's memory, in gigabytes."""
    system: str = ""
    """The operating system and the architecture."""
    python: str = ""
    """Python's version."""


class Step(msgspec.Struct, frozen=True):
    """The best cost and bound of a run, at a moment when one of them improved."""

    seconds: float
    """The seconds since the run started."""
    cost: tuple[int, ...] | None = None
    """The best cost by then, with a number for each level. None if there was no schedule yet."""
    bound: tuple[int, ...] | None = None
    """The best bound by then, with a number for each level. None if there was none yet."""


class Record(msgspec.Struct, frozen=True, kw_only=True):
    """One run of one backend on one instance. It is stored as a line of results.jsonl.

    A field that an earlier release did not store has its default. docs/comparing.md says how a run
    is measured.
    """

    format: Literal[1] = 1
    """The version number of this stored format."""
    instance: str
    """The instance's name. For a file, that is its path."""
    backend: str
    """The backend as it was given, with its formulation and options."""
    status: Status
    """How the run ended."""
    cost: tuple[int, ...] | None = None
    """The validator's cost of the schedule, with a number for each level. None without one."""
    wall_seconds: float
    """The seconds from the instance in memory to the finished schedule."""
    startup_seconds: float = 0.0
    """The seconds for starting the child process. They are not part of `wall_seconds`."""
    cpu_seconds: float = 0.0
    """The processor seconds of the child process, and of the programs that it started."""
    peak_mb: float = 0.0
    """The most megabytes of memory that these processes used."""
    schedule: str | None = None
    """The path of the schedule's file, within the folder of results. None if it is not stored."""

    label: str = ""
    """The backend's label. `name` is what reports show."""
    claimed_cost: tuple[int, ...] | None = None
    """The cost that the backend itself gave, with a number for each level."""
    bound: tuple[int, ...] | None = None
    """A proved lower bound on the cost, with a number for each level."""
    violations: dict[str, int] = {}
    """For an invalid schedule, the number of times that it breaks each rule."""
    message: str = ""
    """Why the run failed or was declined."""
    build_seconds: float | None = None
    """The seconds of `wall_seconds` spent on building models. None if the run was killed."""
    solve_seconds: float | None = None
    """The seconds of `wall_seconds` spent in the solver. None if the run was killed."""
    decode_seconds: float | None = None
    """The seconds of `wall_seconds` spent on reading its answers. None if the run was killed."""
    first_schedule_seconds: float | None = None
    """The seconds until the first valid schedule."""
    variables: int | None = None
    """The number of variables, added up over the run's models. `asp:direct` counts atoms."""
    constraints: int | None = None
    """The number of constraints, added up over the run's models. `asp:direct` counts rules."""

    problem: str = "targets"
    """The kind of problem: "targets", "needs", "rescheduling" or "hospital"."""
    levels: tuple[str, ...] = ("distance",)
    """The name of each level of the cost. A blend is called "weighted cost"."""
    sessions: int = 0
    """The instance's number of sessions."""
    constants: dict[str, str] = {}
    """The constants with which its .lp file was read."""
    instance_hash: str = ""
    """A digest of the instance's content, which is the same under any name and in any format."""
    version: str = ""
    """The solver's version."""
    encoding: str | None = None
    """The name or path of the ASP encoding, if one was chosen."""
    seed: int = 0
    """The random seed."""
    time_limit: float = 30.0
    """The run's limit, in seconds."""
    memory_limit: int = 0
    """The run's limit, in megabytes."""
    threads: int = 1
    """The number of threads that the solver was given."""
    jobs: int = 1
    """The number of runs that went on at once."""
    host: str = ""
    """The name of the computer that ran it."""
    machine: Machine = Machine()
    """That computer's hardware and software."""
    mss_multi: str = ""
    """The release of mss-multi that ran it."""
    finished: str = ""
    """The date and time at which the run ended."""
    key: str = ""
    """A digest of all that decides the run. Resuming skips a run whose key is already stored."""
    held_up: bool = False
    """Whether the run stood still through no fault of its own, as when the computer slept."""
    output: str = ""
    """The end of what the backend printed, if it failed or found nothing."""

    translate_seconds: float | None = None
    """The seconds of `build_seconds` spent on translating models for this particular solver.

    If it is None, reports count that time as work that all backends share.
    """
    calls: int | None = None
    """The number of models that were given to the solver."""
    counts: dict[str, int] = {}
    """The solver's own statistics, such as its number of conflicts, added up over the models."""
    formulation: str = ""
    """The backend's formulation, such as "compact"."""
    settings: str = ""
    """The solver's settings that the backend chose or was given."""
    rules: tuple[str, ...] = ()
    """The names of the instance's hard rules."""
    trace: tuple[Step, ...] = ()
    """One step for each time that the cost or the bound improved."""
    best_known: tuple[int, ...] | None = None
    """For an instance of the suite, its best known cost, with a number for each level."""
    blends: dict[str, str] = {}
    """What each blend adds up, by its name in `levels`. Several blends are numbered by level."""

    built_in_encoding: bool = False
    """Whether `encoding` is "paper" or "counting", and not a user's file."""
    ground_atoms: int | None = None
    """The number of atoms in the ground ASP program, if the run had one.

    clingo counts a few helper atoms that the translation does not.
    """
    ground_rules: int | None = None
    """The number of rules in that program."""

    @property
    def has_own_encoding(self) -> bool:
        """Whether the run used a user's ASP file, whose objective may differ from ours."""
        return bool(self.encoding) and not self.built_in_encoding

    @property
    def name(self) -> str:
        """What reports call the backend: its label, with "(portfolio)" added for `auto`."""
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
    """A copy in which bytes that are not Unicode are escaped, as in an old file's name."""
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
    """Whether the two costs agree. A solver may leave out the levels that cost nothing."""
    if len(claimed) == len(true):
        return tuple(claimed) == tuple(true)
    return list(filter(None, claimed)) == list(filter(None, true))


def cross_check(records: Iterable[Record]) -> list[Disagreement]:
    """Every claim that another run or the validator refutes, also in runs of users' encodings."""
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
