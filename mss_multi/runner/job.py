"""What is to be run, under which limits."""

import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from importlib.metadata import version

from mss_multi.formats.json_files import fingerprint
from mss_multi.model import InputError, Instance
from mss_multi.model.catalogue import rules_in
from mss_multi.model.checks import is_number, is_whole, shown
from mss_multi.runner.digests import code_digest
from mss_multi.runner.entrant import Description, Entrant

VERSION = version("mss-multi")
MOST_THREADS = 64
MOST_SEED = 2**31 - 1
_MOST_SECONDS = 10**6


def require_whole(owner: object, name: str, low: int, high: int) -> None:
    """Check a frozen dataclass's field, and turn a value such as 2.0 into a plain int."""
    value = getattr(owner, name)
    if not is_whole(value) or not low <= value <= high:
        words = name.replace("_", " ")
        raise InputError(
            f"{words} must be a whole number from {low} to {high:,}, not {shown(value)}"
        )
    object.__setattr__(owner, name, int(value))


def check_time_limit(seconds: float) -> None:
    if not (is_number(seconds) and 0 < seconds <= _MOST_SECONDS):
        raise InputError(f"the time limit must be above 0 and at most {_MOST_SECONDS:,} s")


@dataclass(frozen=True)
class Limits:
    time_limit: float = 30.0
    memory_limit: int = 4096
    threads: int = 1

    def __post_init__(self) -> None:
        check_time_limit(self.time_limit)
        object.__setattr__(self, "time_limit", float(self.time_limit))
        require_whole(self, "memory_limit", 1, 2**31 - 1)
        require_whole(self, "threads", 1, MOST_THREADS)


@dataclass(frozen=True)
class Case:
    """An instance, and the constants with which its file was read."""

    instance: Instance
    constants: dict[str, str] = field(default_factory=dict)
    best_known: tuple[int, ...] | None = None
    """The cost of the best valid schedule that is known, as for a member of the suite."""

    @cached_property
    def content_hash(self) -> str:
        return fingerprint(self.instance)

    @cached_property
    def rules(self) -> tuple[str, ...]:
        """The validator's names for the hard rules that apply to this instance."""
        return tuple(rule.name for rule in rules_in(self.instance))


@dataclass(frozen=True)
class Job:
    case: Case
    entrant: Entrant
    description: Description
    limits: Limits
    seed: int = 0
    jobs: int = 1

    def __post_init__(self) -> None:
        require_whole(self, "seed", 0, MOST_SEED)

    @cached_property
    def key(self) -> str:
        """A digest that two jobs share only if a run of one can be reused for the other."""
        edition = self.description.version + self.description.sources
        parts = (self.case.content_hash, self.entrant.identity, edition, self.limits)
        # Include the code of both processes: the child solves, and this process validates. After an
        # update on disk, this process may have older code than the child.
        ours = VERSION, self.description.our_code, code_digest()
        return hashlib.sha256(repr((*parts, self.seed, *ours)).encode()).hexdigest()[:24]
