"""A schedule as the checks read it, and what they find."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial, wraps
from typing import Any, TypeVar

from mss_multi.model import Instance, Period, Schedule
from mss_multi.model.catalogue import Implementations
from mss_multi.model.schedule import Session

Shares = Mapping[tuple[str, Period], int]
"""For a specialty and a period: its share of the sessions, in whole percent."""
_Derived = TypeVar("_Derived")


@dataclass(frozen=True)
class Violation:
    """One broken rule. Of the fields that say where, those that do not apply are None."""

    rule: str
    """The rule's name in docs/problem.md, such as "c3", "quota" or "beds"."""
    message: str
    """Where and how the rule is broken, in words."""
    room: str | None = None
    """The room's name."""
    day: int | None = None
    """The day number, counting from 1."""
    slot: int | None = None
    """The session's number within its day, counting from 1."""
    specialty: str | None = None
    """The name of the specialty or owner."""
    period: Period | None = None
    """The period of a share or a cap."""
    subject: str = field(default="", compare=False, repr=False)
    """What is broken, without the date, so that repeats of one violation can be grouped."""
    sessions: tuple[Session, ...] = field(default=(), compare=False, repr=False)
    """The sessions that cause the violation, if particular ones do."""

    def __str__(self) -> str:
        return f"{self.rule}: {self.message}"


class Reading:
    """A schedule, indexed in the ways that the rules look at it."""

    def __init__(self, instance: Instance, schedule: Schedule) -> None:
        self.instance = instance
        self.derived: dict[object, Any] = {}
        self.sessions = {
            (room.name, day): sessions
            for room in instance.rooms
            for day, sessions in room.open_days
        }
        self.outside = [
            row for row in schedule if not 1 <= row.slot <= self.sessions.get(row[:2], 0)
        ]
        # Sessions with the same specialty share one tuple, which saves memory in a large plan.
        alone = {name: (name,) for name in {row.specialty for row in schedule}}
        self.given: dict[Session, tuple[str, ...]] = {}
        """The specialties of each session. A valid schedule has one for each."""
        for row in schedule:
            session = row[:3]
            self.given[session] = self.given.get(session, ()) + alone[row.specialty]
        for row in self.outside:
            self.given.pop(row[:3], None)

    @cached_property
    def holders(self) -> dict[tuple[str, int], set[str]]:
        """The specialties of each room-day."""
        holders: dict[tuple[str, int], set[str]] = defaultdict(set)
        for (room, day, _), names in self.given.items():
            holders[room, day].update(names)
        return dict(holders)

    @cached_property
    def rooms_of(self) -> dict[tuple[int, int], dict[str, list[str]]]:
        """For each day and slot, the rooms that each specialty has."""
        rooms: dict[tuple[int, int], dict[str, list[str]]] = defaultdict(dict)
        for (room, day, slot), names in self.given.items():
            for name in names:
                rooms[day, slot].setdefault(name, []).append(room)
        return rooms

    @cached_property
    def shares(self) -> Shares:
        totals: Counter[int] = Counter()
        for (_, day), sessions in self.sessions.items():
            totals[day] += sessions
        held = Counter((name, key[1]) for key, names in self.given.items() for name in names)
        return shares_of(self.instance, held, totals)

    @cached_property
    def changed(self) -> list[tuple[str, int, int, str]]:
        """The assignments in force whose session still exists and has another specialty."""
        in_force = self.instance.repair.in_force if self.instance.repair else ()
        return [
            old
            for old in in_force
            if any(name != old.specialty for name in self.given.get(old[:3], ()))
        ]

    def at(self, rule: str, session: tuple[str, int, int], name: str, fault: str) -> Violation:
        room, day, slot = session
        part = self.instance.describe_slot(slot) if slot > 0 else f"session {slot}"
        message = f"room {room}, {self.instance.describe(day)}, {part}: {fault}"
        subject = f"room {room}: {fault}"
        return Violation(
            rule, message, room, day, slot, name or None, subject=subject, sessions=(session,)
        )

    def during(self, rule: str, name: str, period: Period, fault: str) -> Violation:
        message = f"specialty {name}, {self.instance.describe(period)}: {fault}"
        subject = f"the {'cap' if rule == 'cap' else 'share'} of {name}"
        return Violation(rule, message, specialty=name, period=period, subject=subject)


Check = Callable[[Reading], Iterator[Violation]]
Count = Callable[[Reading], int]
_HOW_TO_CHECK = (
    "the validator lacks it. Mark its function with `checks` or `counts`, and import that module "
    "in validator/__init__.py"
)
CHECKS = Implementations[Check](_HOW_TO_CHECK)
COUNTS = Implementations[Count](_HOW_TO_CHECK)


def checks(*rules: str) -> Callable[[Check], Check]:
    """Marks the function that finds the violations of these rules of the catalogue."""

    def note(check: Check) -> Check:
        CHECKS.update(dict.fromkeys(rules, check))
        return check

    return note


def counts(measure: str) -> Callable[[Count], Count]:
    """Marks the function that works out a measure of the catalogue."""
    return partial(COUNTS.setdefault, measure)


def measured(reading: Reading, measure: str) -> int:
    return once(COUNTS[measure])(reading)


def once(derive: Callable[[Reading], _Derived]) -> Callable[[Reading], _Derived]:
    """Cache the function's value in the reading, since a check, a cost and the verdict share it."""

    @wraps(derive)
    def kept(reading: Reading) -> _Derived:
        if derive not in reading.derived:
            reading.derived[derive] = derive(reading)
        value: _Derived = reading.derived[derive]
        return value

    return kept


def counted_by(instance: Instance, names: Collection[str]) -> set[str]:
    """These names and their owners, since a specialty's sessions include those of its owners."""
    return {*names, *(owner for owner in instance.owners if instance.owners[owner] in names)}


def shares_of(instance: Instance, held: Counter[tuple[str, int]], totals: Counter[int]) -> Shares:
    shares, last_day = {}, max(totals, default=0)
    for period in instance.periods:
        days = range(max(period.start, 1), min(period.end, last_day + 1))
        total = sum(totals[day] for day in days)
        for name in instance.specialties:
            lists = counted_by(instance, [name])
            sessions = sum(held[holder, day] for holder in lists for day in days)
            shares[name, period] = 100 * sessions // total if total else 0
    return shares
