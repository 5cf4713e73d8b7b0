"""A schedule: who has each session."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

Session = tuple[str, int, int]
"""A room, a day and a slot."""


class Assignment(NamedTuple):
    """One session and the specialty that has it. Days and slots count from 1."""

    room: str
    day: int
    slot: int
    specialty: str


class Change(NamedTuple):
    """A session that differs between two schedules. None stands where it does not exist."""

    room: str
    day: int
    slot: int
    before: str | None
    after: str | None


@dataclass(frozen=True, init=False, repr=False)
class Schedule:
    """Assignments, in sorted order. It may break any rule: the validator is the judge."""

    assignments: tuple[Assignment, ...]

    def __init__(self, assignments: Iterable[tuple[str, int, int, str]]) -> None:
        make = tuple.__new__  # twice as fast as the named tuple's own constructor
        given: Iterable[tuple[Any, ...]] = map(tuple, assignments)
        rows = [make(Assignment, row) if len(row) == 4 else Assignment(*row) for row in given]
        for room, day, slot, specialty in rows:
            if not (type(day) is type(slot) is int and type(room) is type(specialty) is str):
                found = (room, day, slot, specialty)
                raise TypeError(f"an assignment is (str, int, int, str), not {found!r}")
        object.__setattr__(self, "assignments", tuple(sorted(rows)))

    def changes_from(self, earlier: "Schedule") -> list[Change]:
        """What differs from an earlier schedule, in order of days."""
        before, after = (
            {row[:3]: row.specialty for row in schedule} for schedule in (earlier, self)
        )
        return [
            Change(*session, before.get(session), after.get(session))
            for session in sorted(before.keys() | after.keys(), key=lambda place: (place[1], place))
            if before.get(session) != after.get(session)
        ]

    def __iter__(self) -> Iterator[Assignment]:
        return iter(self.assignments)

    def __len__(self) -> int:
        return len(self.assignments)

    def __repr__(self) -> str:
        return f"<Schedule of {len(self)} sessions>"

    def __reduce__(self) -> tuple[type["Schedule"], tuple[list[tuple[object, ...]]]]:
        # Plain tuples cross between processes several times faster than named ones.
        return Schedule, ([tuple(row) for row in self.assignments],)
