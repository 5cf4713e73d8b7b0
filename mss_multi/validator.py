"""The judge of every schedule: the rules and costs of docs/problem.md, read literally.

It shares no arithmetic with the formulations, so that one bug cannot hide itself.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from operator import itemgetter

from mss_multi.model import Instance, Level, Period, Schedule
from mss_multi.model.wording import counted, listed, with_hint

RULES = {
    "c1": "each open room-day has its sessions, each once",
    "c2": "each session has exactly one specialty",
    "c3": "the room may be given to that specialty",
    "c4": "nothing is assigned outside a session",
    "c5": "each specialty has a share of at least 1 % in each period",
    "c6": "each share is within its target's tolerance",
    "r9": "each share meets its need",
    "frozen": "frozen days keep their assignments",
    "cap": "each capped specialty stays within its room-days",
}
_RULES_OF = {"targets": ["c6"], "needs": ["r9"], "rescheduling": ["c6", "frozen", "cap"]}

Shares = Mapping[tuple[str, Period], int]


def rules_of(problem: str) -> list[str]:
    return ["c1", "c2", "c3", "c4", "c5", *_RULES_OF[problem]]


@dataclass(frozen=True)
class Violation:
    """One broken rule, and as much of its place as applies."""

    rule: str
    message: str
    room: str | None = None
    day: int | None = None
    slot: int | None = None
    specialty: str | None = None
    period: Period | None = None

    def __str__(self) -> str:
        return f"{self.rule}: {self.message}"


@dataclass(frozen=True)
class Verdict:
    """What the validator found. The cost of an invalid schedule is for information only."""

    violations: tuple[Violation, ...]
    cost: tuple[int, ...]
    shares: Shares = field(repr=False)
    """The whole percentage that each (declared specialty, period) got."""

    @property
    def valid(self) -> bool:
        return not self.violations

    def __bool__(self) -> bool:
        return self.valid


def validate(instance: Instance, schedule: Schedule) -> Verdict:
    """Check a schedule against every rule of its instance, and compute its cost."""
    if not isinstance(schedule, Schedule):
        raise TypeError(f"expected a Schedule, not {type(schedule).__name__}")
    reading = _Reading(instance, schedule)
    checks = (_check_sessions, _check_shares, _check_repair)
    violations = tuple(found for check in checks for found in check(reading))
    cost = tuple(_COSTS[level](reading) for level in instance.levels)
    return Verdict(violations, cost, reading.shares)


class _Reading:
    """A schedule, indexed in the ways that the rules look at it."""

    def __init__(self, instance: Instance, schedule: Schedule) -> None:
        self.instance = instance
        self.sessions = {
            (room.name, day): sessions
            for room in instance.rooms
            for day, sessions in room.open_days
        }
        self.outside = [it for it in schedule if not 1 <= it.slot <= self.sessions.get(it[:2], 0)]
        # Tuples of names, unlike lists, give the garbage collector nothing to go over.
        self.given: dict[tuple[str, int, int], tuple[str, ...]] = {
            session: tuple([row.specialty for row in rows])
            for session, rows in groupby(schedule, itemgetter(0, 1, 2))
        }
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
    def shares(self) -> Shares:
        totals: Counter[int] = Counter()
        for (_, day), sessions in self.sessions.items():
            totals[day] += sessions
        held = Counter((name, key[1]) for key, names in self.given.items() for name in names)
        return _shares(self.instance, held, totals)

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
        place = f"room {room}, {self.instance.describe(day)}, slot {slot}"
        return Violation(rule, f"{place}: {fault}", room, day, slot, name or None)

    def during(self, rule: str, name: str, period: Period, fault: str) -> Violation:
        message = f"specialty {name}, {self.instance.describe(period)}: {fault}"
        return Violation(rule, message, specialty=name, period=period)


def _shares(instance: Instance, held: Counter[tuple[str, int]], totals: Counter[int]) -> Shares:
    shares, last_day = {}, max(totals, default=0)
    for period in instance.periods:
        days = range(max(period.start, 1), min(period.end, last_day + 1))
        total = sum(totals[day] for day in days)
        for name in instance.specialties:
            sessions = sum(held[name, day] for day in days)
            shares[name, period] = 100 * sessions // total if total else 0
    return shares


def _check_sessions(reading: _Reading) -> Iterator[Violation]:
    for room, day, slot in reading.instance.sessions():
        session = room.name, day, slot
        names = reading.given.get(session, ())
        if len(names) == 1 and names[0] in room.specialties:
            continue
        distinct = sorted(set(names) - {""})
        if not names:
            yield reading.at("c1", session, "", "the session is missing")
        elif len(set(names)) < len(names):
            yield reading.at("c1", session, "", "the session is listed more than once")
        if names and len(distinct) != 1:
            yield reading.at("c2", session, "", f"given to {listed(distinct) or 'no specialty'}")
        for name in distinct:
            if name not in room.specialties:
                known = reading.instance.assignable
                shown = name if name in known else with_hint(name, known)
                yield reading.at("c3", session, name, f"the room does not take {shown}")

    rooms = {room.name for room in reading.instance.rooms}
    for row in reading.outside:
        if row.room not in rooms:
            cause = "there is no such room"
        elif sessions := reading.sessions.get(row[:2]):
            cause = f"the room has {counted(sessions, 'session')} that day"
        else:
            cause = "the room is closed that day"
        yield reading.at("c4", row[:3], row.specialty, f"given to {row.specialty}, but {cause}")


def _check_shares(reading: _Reading) -> Iterator[Violation]:
    for (name, period), share in reading.shares.items():
        if share < 1:
            yield reading.during("c5", name, period, "its share is below 1 %")
    for target in reading.instance.targets:
        got = reading.shares.get((target.specialty, target.period))
        if got is not None and abs(got - target.share) > target.tolerance:
            fault = f"its share is {got} %, outside {target.share} ± {target.tolerance} %"
            yield reading.during("c6", target.specialty, target.period, fault)
    for need in reading.instance.needs:
        got = reading.shares.get((need.specialty, need.period))
        if got is not None and got < need.share:
            fault = f"its share is {got} %, below its need of {need.share} %"
            yield reading.during("r9", need.specialty, need.period, fault)


def _check_repair(reading: _Reading) -> Iterator[Violation]:
    if not (repair := reading.instance.repair):
        return
    for room, day, slot, old in reading.changed:
        if day in repair.frozen_days:
            yield reading.at("frozen", (room, day, slot), old, f"the day is frozen with {old}")
    for cap in repair.caps:
        room_days = sum(
            day in cap.period and cap.specialty in names
            for (_, day), names in reading.holders.items()
        )
        if room_days > cap.room_days:
            fault = f"it has {counted(room_days, 'room-day')}, and may have {cap.room_days}"
            yield reading.during("cap", cap.specialty, cap.period, fault)


def _distance(reading: _Reading) -> int:
    return sum(
        abs(reading.shares[target.specialty, target.period] - target.share)
        for target in reading.instance.targets
        if (target.specialty, target.period) in reading.shares
    )


def _split_days(reading: _Reading) -> int:
    return sum(len(names) > 1 for names in reading.holders.values())


def _weekly_changes(reading: _Reading) -> int:
    return sum(
        (room, day + 7) in reading.sessions
        and not names <= reading.holders.get((room, day + 7), set())
        for (room, day), names in reading.holders.items()
    )


def _drift(reading: _Reading) -> int:
    periods = reading.instance.periods
    return sum(
        abs(reading.shares[name, earlier] - reading.shares[name, later])
        for earlier in periods
        for later in periods
        if later.start == earlier.end
        for name in reading.instance.specialties
    )


def _excess(reading: _Reading) -> int:
    surpluses = (
        reading.shares.get((need.specialty, need.period), 0) - need.share
        for need in reading.instance.needs
    )
    return sum(surplus for surplus in surpluses if surplus > 10)


def _share_change(reading: _Reading) -> int:
    assert reading.instance.repair
    in_force = reading.instance.repair.in_force
    held = Counter((old.specialty, old.day) for old in in_force)
    totals = Counter(old.day for old in in_force)
    before = _shares(reading.instance, held, totals)
    planned = {it for it in reading.instance.periods if any(day in it for day in totals)}
    return sum(abs(now - before[key]) for key, now in reading.shares.items() if key[1] in planned)


_COSTS: dict[Level, Callable[[_Reading], int]] = {
    Level.DISTANCE: _distance,
    Level.SPLIT_DAYS: _split_days,
    Level.WEEKLY_CHANGES: _weekly_changes,
    Level.DRIFT: _drift,
    Level.EXCESS: _excess,
    Level.SHARE_CHANGE: _share_change,
    Level.CHANGES: lambda reading: len(reading.changed),
}
