"""A schedule: who has each session."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

from mss_multi.model.checks import (
    WrongTypeError,
    check_type,
    freeze,
    is_whole,
    one_or_many,
    plain_text,
)
from mss_multi.model.days import Day, Slot, checked_slot, day_number
from mss_multi.model.hospital import Hospital
from mss_multi.model.owners import Owners
from mss_multi.model.schedule_tables import grid_of_days, table_of_sessions
from mss_multi.model.wording import with_hint

if TYPE_CHECKING:
    import pandas

Session = tuple[str, int, int]
"""A room, a day and a slot."""


class Assignment(NamedTuple):
    """One session, and the specialty that has it.

    Args:
        room: The room's name.
        day: The day number, counting from 1.
        slot: The session's number within its day, counting from 1.
        specialty: The name of the specialty, or of the owner, that has the session.
    """

    room: str
    day: int
    slot: int
    specialty: str


class Change(NamedTuple):
    """A session that differs between two schedules."""

    room: str
    """The room's name."""
    day: int
    """The day number, counting from 1."""
    slot: int
    """The session's number within its day, counting from 1."""
    before: str | None
    """Who had the session in the earlier schedule. None if the session is new."""
    after: str | None
    """Who has it in the later schedule. None if the session has been closed."""


@dataclass(frozen=True, init=False, repr=False)
class Schedule:
    """Who has each session: `schedule["North", 3, "morning"]` gives a name such as "hips".

    Looping over a schedule gives each `Assignment`. `print` and a notebook show it as a table of
    days and rooms. A schedule from `solve`, `reschedule`, `load_schedule` or `decode` knows its
    instance's dates, so a day can also be looked up by date. A schedule may break any rule: only
    `validate` checks it.

    Args:
        assignments: One `(room, day, slot, specialty)` for each session. They are stored in sorted
            order.
    """

    assignments: tuple[Assignment, ...]
    # `in_hospital` sets these three. They only label the schedule, so they are not compared.
    _first_date: ClassVar[date | None] = None
    _owners: ClassVar[Mapping[str, str]] = Owners()
    _rooms: ClassVar[tuple[str, ...]] = ()

    def __init__(self, assignments: Iterable[tuple[str, int, int, str]]) -> None:
        make = tuple.__new__  # twice as fast as the named tuple's own constructor
        rows = [
            make(Assignment, row) if _is_plain(row) else _assignment(row)
            for row in one_or_many(assignments)
        ]
        freeze(self, assignments=tuple(sorted(rows)))

    def __getitem__(self, session: tuple[str, Day, Slot]) -> str:
        if not isinstance(session, tuple) or len(session) != 3:
            raise WrongTypeError.of(session, "the key", 'a room, a day and a slot: ["North", 3, 1]')
        if (name := self.get(*session)) is None:
            room, day, slot = session
            if room not in (rooms := {it.room for it in self}):
                raise KeyError(f"the schedule has no room {with_hint(room, rooms)}")
            raise KeyError(f"the schedule has no slot {slot} in room {room!r} on day {day}")
        return name

    def get(self, room: str, day: Day, slot: Slot) -> str | None:
        """The specialty or owner that has a session. None if there is no such session.

        Args:
            room: The room's name.
            day: The day number or the date.
            slot: The session's number within its day, counting from 1, or "morning" or "afternoon".
        """
        check_type(room, str, "the room")
        session = room, day_number(day, self._first_date), checked_slot(slot)
        at = bisect_left(self.assignments, session)
        is_there = at < len(self) and self.assignments[at][:3] == session
        return self.assignments[at].specialty if is_there else None

    def __contains__(self, item: object) -> bool:
        """Whether it has this session (room, day, slot), or this whole assignment."""
        if isinstance(item, tuple) and len(item) == 3:
            return self.get(*item) is not None
        return item in self.assignments

    def to_frame(self) -> "pandas.DataFrame":
        """The schedule as a pandas table, with a row for each session.

        The columns are those of a schedule's CSV file: room, day, slot and specialty, then owner if
        the instance has owners, and date if it has dates.
        """
        import pandas

        headings, rows = table_of_sessions(self, self._first_date, self._owners)
        frame = pandas.DataFrame(rows, columns=headings)
        if self._owners:
            frame["owner"] = frame["owner"].where(frame["owner"] != "")
        return frame.astype({"date": "datetime64[s]"}) if self._first_date else frame

    def changes_from(self, earlier: "Schedule") -> list[Change]:
        """The sessions that differ from an earlier schedule, in order of days.

        Args:
            earlier: The schedule to compare with.
        """
        check_type(earlier, Schedule, "the earlier schedule")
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

    def __str__(self) -> str:
        return grid_of_days(self, self._first_date, self._rooms, as_html=False)

    def _repr_html_(self) -> str:
        return grid_of_days(self, self._first_date, self._rooms, as_html=True)

    def __copy__(self) -> "Schedule":
        other = object.__new__(type(self))
        freeze(other, **vars(self))
        return other

    def __reduce__(self) -> tuple[Any, ...]:
        # Plain tuples cross between processes several times faster than named ones.
        labels = {name: value for name, value in vars(self).items() if name != "assignments"}
        return Schedule, ([tuple(row) for row in self.assignments],), labels or None


def in_hospital(schedule: Schedule, hospital: Hospital) -> Schedule:
    """An equal schedule with the hospital's dates, owners and rooms, for lookups and tables."""
    labelled = copy(schedule)
    rooms = tuple(room.name for room in hospital.rooms)
    freeze(labelled, _first_date=hospital.first_date, _owners=hospital.owners, _rooms=rooms)
    return labelled


def _is_plain(row: Any) -> bool:
    try:
        room, day, slot, specialty = row if isinstance(row, tuple) else ()
    except ValueError:
        return False
    return type(day) is type(slot) is int and type(room) is type(specialty) is str


def _assignment(row: object) -> Assignment:
    """A row of other types, such as a list or numpy's integers, as plain strings and integers."""
    match one_or_many(row):
        case (str() as room, day, slot, str() as name) if is_whole(day) and is_whole(slot):
            return Assignment(
                plain_text(room, "a room"), int(day), int(slot), plain_text(name, "a name")
            )
    raise WrongTypeError.of(row, "an assignment", "(str, int, int, str)")
