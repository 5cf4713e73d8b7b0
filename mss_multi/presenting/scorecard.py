"""The scorecard: a schedule's measures and each specialty's amount, before and after."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from mss_multi.model import Instance, Level, Schedule, Ward
from mss_multi.model.catalogue import MEASURES
from mss_multi.model.goals import goal_measures
from mss_multi.model.quota import Unit
from mss_multi.presenting.holdings import Holding, figure, holdings, unused_name
from mss_multi.presenting.overflow import SAFE_PERCENT, as_chance, beds_for_safety, overflow_percent
from mss_multi.validator import Verdict, validate

_UNITS: dict[Unit, str] = {"sessions": "Sessions", "minutes": "Hours"}


class Figure(NamedTuple):
    """A number and its text. A lower number is better."""

    amount: int
    text: str


class Score(NamedTuple):
    label: str
    now: Figure
    before: Figure | None = None

    @property
    def trend(self) -> str:
        if not self.before or self.before.amount == self.now.amount:
            return ""
        return "worse" if self.now.amount > self.before.amount else "better"


class Table(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


@dataclass(frozen=True)
class Scorecard:
    """A schedule's figures. Those that are worse than in an earlier schedule come first."""

    scores: tuple[Score, ...]
    holdings: tuple[Holding, ...]
    compares: bool
    """Whether there is an earlier schedule, and it differs."""

    @property
    def tables(self) -> list[Table]:
        """The measures and the specialties, as text."""
        return [self._measures(), self._specialties()]

    def _measures(self) -> Table:
        rows = [
            [s.label, s.before.text if s.before else "", s.now.text, s.trend] for s in self.scores
        ]
        return self._table(["Measure", "Before", self._now("Now"), "Change"], rows)

    def _specialties(self) -> Table:
        headings = ["Specialty", "Before", self._now("Has"), "Change", "Wants", "Short", "Used"]
        return self._table(headings, [holding.in_words() for holding in self.holdings])

    def _table(self, headings: list[str], rows: list[list[str]]) -> Table:
        """Return a table without its empty columns, and without Before if nothing is compared."""
        kept = [
            n
            for n, heading in enumerate(headings)
            if any(row[n] for row in rows) and (self.compares or heading != "Before")
        ]
        return Table([headings[n] for n in kept], [[row[n] for n in kept] for row in rows])

    def _now(self, alone: str) -> str:
        return "After" if self.compares else alone


def scorecard(instance: Instance, schedule: Schedule, earlier: Schedule | None = None) -> Scorecard:
    """Return the scorecard. `earlier` defaults to the instance's schedule in force, if any."""
    if earlier is None and instance.repair:
        earlier = instance.repair.in_force
    now = dict(_figures(instance, schedule))
    before, past = {}, None
    if earlier is not None:
        past = _as_it_was(instance, earlier), earlier
        before = dict(_figures(*past))
        for name in Level.CHANGES, Level.SHARE_CHANGE:  # these are comparisons already
            before.pop(_label(name), None)
    scores = [Score(label, figure, before.get(label)) for label, figure in now.items()]
    scores.sort(key=lambda score: score.trend != "worse")
    return Scorecard(
        tuple(scores), holdings(instance, schedule, past), earlier not in (None, schedule)
    )


def _label(measure: str) -> str:
    return MEASURES[measure].label or measure.capitalize()


def _figures(instance: Instance, schedule: Schedule) -> Iterator[tuple[str, Figure]]:
    verdict = validate(instance, schedule)
    yield from _wishes(verdict)
    for name in _measures_to_show(instance, verdict):
        amount = verdict.measures[name]
        yield _label(name), Figure(amount, MEASURES[name].figure(amount))
    if instance.s_max > 1:
        moves = room_changes(instance, schedule)
        when = "at lunch" if instance.s_max == 2 else "within a day"
        yield f"Changes of room {when}", Figure(moves, f"{moves:,}")
    for ward in instance.wards:
        yield from _beds(ward, max(verdict.loads[ward.name]))


def _measures_to_show(instance: Instance, verdict: Verdict) -> list[str]:
    """Return the measures in the goals and ceilings, and those that any planner can read.

    "Missed wishes" and "peak beds" are left out. They are sums that mean little by themselves, and
    the scorecard has clearer rows for wishes and wards.
    """
    plain = [Level.WORST_SHORTFALL, Level.SPLIT_DAYS, Level.CHANGES, Level.OFF_PATTERN]
    if instance.cycle in (None, 7):
        plain.insert(2, Level.WEEKLY_CHANGES)
    names = dict.fromkeys([*goal_measures(instance.levels), *instance.ceilings, *plain])
    sums = Level.MISSED_WISHES, Level.PEAK_BEDS
    return [name for name in names if name in verdict.measures and name not in sums]


def _wishes(verdict: Verdict) -> Iterator[tuple[str, Figure]]:
    if verdict.wishes:
        missed = sum(bool(amount.miss) for amount in verdict.wishes)
        yield "Wishes missed", Figure(missed, f"{missed:,} of {len(verdict.wishes):,}")
    for unit, label in _UNITS.items():
        if misses := [amount.miss for amount in verdict.wishes if amount.quota.unit == unit]:
            yield f"{label} missed, over all wishes", Figure(sum(misses), figure(sum(misses), unit))


def _beds(ward: Ward, peak: int) -> Iterator[tuple[str, Figure]]:
    beds = "" if ward.beds is None else f" of {ward.beds:,}"
    yield f"{ward.name}: beds at the peak", Figure(peak, f"{peak / 100:g}{beds}")
    if ward.beds is not None:
        percent = overflow_percent(peak, ward.beds)
        yield f"{ward.name}: chance of running out of beds", Figure(percent, as_chance(percent))
    enough = beds_for_safety(peak)
    yield f"{ward.name}: beds for a chance under {SAFE_PERCENT} %", Figure(enough, f"{enough:,}")


def room_changes(instance: Instance, schedule: Schedule) -> int:
    """How often a specialty leaves one room and takes up another for the day's next session."""
    rooms, unused = defaultdict(set), unused_name(instance)
    for room, day, slot, name in schedule:
        if name and name != unused:
            rooms[name, day, slot].add(room)
    return sum(
        min(len(these - following), len(following - these))
        for (name, day, slot), these in rooms.items()
        if (following := rooms.get((name, day, slot + 1)))
    )


def _as_it_was(instance: Instance, earlier: Schedule) -> Instance:
    """The instance, with the sessions that have closed since open again."""
    slots: dict[str, dict[int, int]] = {room.name: dict(room.open_days) for room in instance.rooms}
    for room_name, day, slot, _ in earlier:
        if room_name in slots and day >= 1 and 1 <= slot <= instance.s_max:
            slots[room_name][day] = max(slots[room_name].get(day, 0), slot)
    rooms = []
    for room in instance.rooms:
        lengths = dict(room.minutes)
        usual = {
            (weekday, slot): length
            for day, minutes in room.minutes
            for slot, length in enumerate(minutes)
            for weekday in (None, instance.weekday(day))
        }
        spare = next((m[0] for other in (room, *instance.rooms) for _, m in other.minutes), 0)
        for day, count in slots[room.name].items():
            known = lengths.get(day, ())
            if spare and len(known) < count:  # a closed session's length is not kept
                lengths[day] = known + tuple(
                    usual.get((instance.weekday(day), slot)) or usual.get((None, slot), spare)
                    for slot in range(len(known), count)
                )
        days = tuple(slots[room.name].items())
        reopened = room.specialties and days != room.open_days
        rooms.append(
            replace(room, open_days=days, minutes=tuple(lengths.items())) if reopened else room
        )
    return replace(instance, rooms=tuple(rooms))
