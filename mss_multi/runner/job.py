"""What is to be run, under which limits."""

import hashlib
import math
from dataclasses import dataclass, field
from functools import cached_property
from importlib.metadata import version

from mss_multi.formats.json_files import fingerprint
from mss_multi.model import InputError, Instance
from mss_multi.runner.entrant import Entrant

VERSION = version("mss-multi")
_MOST_SECONDS = 10**6


@dataclass(frozen=True)
class Limits:
    time_limit: float = 30.0
    memory_limit: int = 4096
    threads: int = 1

    def __post_init__(self) -> None:
        if not (math.isfinite(self.time_limit) and 0 < self.time_limit <= _MOST_SECONDS):
            raise InputError(f"the time limit must be above 0 and at most {_MOST_SECONDS:,} s")
        if self.memory_limit < 1:
            raise InputError("the memory limit must be at least 1 MB")
        if not 1 <= self.threads <= 64:
            raise InputError("the number of threads must be from 1 to 64")
        object.__setattr__(self, "time_limit", float(self.time_limit))


@dataclass(frozen=True)
class Case:
    """An instance, and the constants with which its file was read."""

    instance: Instance
    constants: dict[str, str] = field(default_factory=dict)

    @cached_property
    def content_hash(self) -> str:
        return fingerprint(self.instance)


@dataclass(frozen=True)
class Job:
    case: Case
    entrant: Entrant
    version: str
    limits: Limits
    seed: int = 0
    jobs: int = 1

    def __post_init__(self) -> None:
        if not 0 <= self.seed < 2**31:
            raise InputError(f"a seed must be from 0 to {2**31 - 1:,}")

    @cached_property
    def key(self) -> str:
        """Equal for two jobs only if the run of one can stand for the other."""
        parts = (self.case.content_hash, self.entrant.identity, self.version, self.limits)
        return hashlib.sha256(repr((*parts, self.seed, VERSION)).encode()).hexdigest()[:24]
