"""The suite: named sets of made-up hospitals, with the best known cost and bound of each."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from string import ascii_letters, digits
from typing import Literal

import msgspec
from mss_instances import EXPERIMENT, FOLDER, SAMPLE

from mss_multi.files import check_output, write_atomically
from mss_multi.formats.instances import read_instance
from mss_multi.formats.json_files import instance_json
from mss_multi.formats.schedules import schedule_csv
from mss_multi.model import InputError, Instance, Schedule
from mss_multi.model.wording import listed, with_hint

TABLE = FOLDER / "best_known.json"
SAMPLE_TIME_LIMIT = 3.0

_PAPER = ("A", "B", "C", "D", "tight", "nested", "needs", "shifting", "rescheduling")
_HOSPITALS = ("teams", "hours", "pattern", "beds", "timetable")
_MARKS = digits + ascii_letters


class Origin(msgspec.Struct, frozen=True):
    """A run that reached a best known cost, and after how many seconds."""

    backend: str
    seconds: float
    time_limit: float
    threads: int
    seed: int

    def __str__(self) -> str:
        threads = f" on {self.threads} threads" if self.threads > 1 else ""
        return f"{self.backend}{threads} in {self.seconds:.3g} s"


class Best(msgspec.Struct, frozen=True):
    digest: str
    """The digest of the instance, as in a run's `instance_hash`."""
    cost: tuple[int, ...]
    bound: tuple[int, ...]
    schedule: str
    """One character for each session in order, which codes its index in `instance.assignable`."""
    origin: Origin | None = None
    """The run that reached this cost. None if it is unknown, as it always is in format 1."""


class BestKnownFile(msgspec.Struct):
    format: Literal[1, 2]
    best: dict[str, Best]


@dataclass(frozen=True)
class Member:
    path: Path

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def family(self) -> str:
        return self.path.parent.name

    @cached_property
    def instance(self) -> Instance:
        return replace(read_instance(self.path, {}), name=self.name)

    def unpacked(self, marks: str) -> Schedule:
        names, sessions = self.instance.assignable, self.instance.sessions()
        pairs = zip(sessions, marks, strict=True)
        return Schedule(
            (room.name, day, slot, names[_MARKS.index(mark)]) for (room, day, slot), mark in pairs
        )

    def packed(self, schedule: Schedule) -> str:
        names, given = self.instance.assignable, {row[:3]: row.specialty for row in schedule}
        return "".join(
            _MARKS[names.index(given[room.name, day, slot])]
            for room, day, slot in self.instance.sessions()
        )


def suites() -> dict[str, list[Member]]:
    def members(*families: str) -> list[Member]:
        return [
            Member(path) for family in families for path in sorted((FOLDER / family).glob("*.lp"))
        ]

    return {
        "sample": [Member(path) for path in SAMPLE],
        "experiment": [Member(path) for path in EXPERIMENT],
        "paper": members(*_PAPER),
        "hospitals": members(*_HOSPITALS),
        **{family: members(family) for family in _HOSPITALS},
        "all": members(*_PAPER, *_HOSPITALS),
    }


def suite(name: str) -> list[Member]:
    known = suites()
    if name.lower() not in known:
        raise InputError(
            f"there is no suite {with_hint(name, known)}; there are {listed(known, len(known))}"
        )
    return known[name.lower()]


def best_known(path: Path = TABLE) -> dict[str, Best]:
    return msgspec.json.decode(path.read_bytes(), type=BestKnownFile).best


def write_suite(members: Iterable[Member], folder: Path, *, overwrite: bool) -> None:
    """Write each instance as JSON, and its best known schedule as CSV in the subfolder best/."""
    check_output(folder, [""], overwrite=overwrite)
    known = best_known()
    for member in members:
        schedule = member.unpacked(known[member.name].schedule)
        write_atomically(folder / f"{member.name}.json", instance_json(member.instance))
        write_atomically(
            folder / "best" / f"{member.name}.csv", schedule_csv(schedule, member.instance)
        )
