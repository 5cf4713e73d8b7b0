"""Made-up hospitals, from a seed. docs/instances.md has the recipes."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from math import ceil
from random import Random

from mss_multi.model import (
    MAX_SESSIONS,
    Blend,
    InputError,
    Instance,
    Level,
    Need,
    Period,
    Quota,
    Room,
    Target,
    Ward,
)
from mss_multi.model.hospital import EMPTY
from mss_multi.model.quota import Unit
from mss_multi.model.wording import listed

_MONTH = 30
_TOLERANCE = 10
_REACH = 7  # a target stays this near an achievable share, so that a schedule exists

_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday")
_HALVES = ("morning", "afternoon")
_FOUR_WEEKS = 28
_MORE_THAN_THERE_IS = (103, 108)
_WITHIN_REACH = (82, 87)  # so that the wishes can be met, and the next goal matters

_SPECIALTIES_A_WARD = 5
_LEAST_LOAD = 5  # hundredths of a bed, below which a stay is over

_TIMETABLE_GOAL = Blend(
    {
        Level.MISSED_WISHES: 1000,
        Level.OFF_PATTERN: 100,
        Level.SPLIT_DAYS: 100,
        Level.WEEKLY_CHANGES: 100,
        Level.PEAK_BEDS: 1,
    }
)


class Dice:
    """Seeded draws, all from Random.random: only that repeats across Python's versions."""

    def __init__(self, seed: int) -> None:
        self._random = Random(seed).random

    def between(self, low: int, high: int) -> int:
        return low + int(self._random() * (high - low + 1))

    def sample(self, size: int, count: int) -> list[int]:
        """Up to `count` different numbers below `size`."""
        return sorted(range(size), key=lambda _: self._random())[:count]

    def chance(self, percent: int) -> bool:
        return self.between(1, 100) <= percent

    def weighted(self, weights: Mapping[str, int]) -> str:
        lots = [name for name, weight in weights.items() for _ in range(weight)]
        return lots[self.between(0, len(lots) - 1)]

    def fittings(self, rooms: int, specialties: int, most: int) -> list[set[int]]:
        """The specialties that each room takes. Each has two rooms at least."""
        takes = [set(self.sample(specialties, self.between(most - 2, most))) for _ in range(rooms)]
        for specialty in range(specialties):
            while sum(specialty in taken for taken in takes) < min(2, rooms):
                takes[self.between(0, rooms - 1)].add(specialty)
        return takes


class ShareDraft:
    """A hospital that asks for shares. Rooms and specialties count from 0, their names from 1."""

    def __init__(self, dice: Dice, rooms: int, specialties: int, days: int, most: int) -> None:
        self.dice, self.days, self.specialties = dice, days, range(specialties)
        self.takes = dice.fittings(rooms, specialties, most)
        self.sessions = [dict.fromkeys(range(1, days + 1), 2) for _ in range(rooms)]
        self.months = [Period(day, day + _MONTH) for day in range(1, days + 1, _MONTH)]
        self.targets: list[Target] = []
        self.needs: list[Need] = []

    def even_shares(self) -> list[Fraction]:
        """The shares if each room were divided evenly among its specialties."""
        return self.divided([dict.fromkeys(taken, 1) for taken in self.takes])

    def divided(self, weights: Sequence[dict[int, int]]) -> list[Fraction]:
        return [
            sum(
                (Fraction(100 * room.get(s, 0), sum(room.values())) for room in weights), Fraction()
            )
            / len(weights)
            for s in self.specialties
        ]

    def reachable(self, wished: Sequence[int]) -> list[int]:
        """Shares that the rooms can give: each room leans toward those who wish for more."""
        pairs = zip(wished, self.even_shares(), strict=True)
        weights = [ceil(1000 * wish / even) for wish, even in pairs]
        rooms = [{s: weights[s] for s in taken} for taken in self.takes]
        return [int(share) for share in self.divided(rooms)]

    def aim(self, period: Period, shares: Sequence[int]) -> None:
        for specialty, (share, even) in enumerate(zip(shares, self.even_shares(), strict=True)):
            near = min(max(share, int(even) - _REACH, 1), int(even) + _REACH, 100)
            self.targets.append(Target(str(specialty + 1), near, _TOLERANCE, period))

    def close(self, room: int, first: int, length: int) -> None:
        for day in range(max(first, 2), first + length):  # day 1 stays open, so there are sessions
            self.sessions[room].pop(day, None)

    def close_a_room_each_month(self) -> None:
        for month in self.months:
            room = self.dice.between(0, len(self.takes) - 1)
            self.close(room, month.start + self.dice.between(0, 22), self.dice.between(2, 7))

    def instance(self) -> Instance:
        rooms = (
            Room(str(number), tuple(str(s + 1) for s in sorted(taken)), tuple(days.items()))
            for number, (taken, days) in enumerate(zip(self.takes, self.sessions, strict=True), 1)
        )
        return Instance(
            rooms=tuple(rooms),
            specialties=tuple(str(specialty + 1) for specialty in self.specialties),
            targets=tuple(self.targets),
            needs=tuple(self.needs),
        )


def scenario_a(draft: ShareDraft, monthly_move: int = 0) -> None:
    dice, pairs = draft.dice, sum(map(len, draft.takes))
    wished = [
        max(1, 100 * sum(s in taken for taken in draft.takes) // pairs + dice.between(-5, 5))
        for s in draft.specialties
    ]
    shares = draft.reachable(wished)
    for month in draft.months:
        moves = [dice.between(-monthly_move, monthly_move) if monthly_move else 0 for _ in shares]
        draft.aim(month, [share + move for share, move in zip(shares, moves, strict=True)])


def scenario_c(draft: ShareDraft) -> None:
    scenario_a(draft)
    for room in draft.dice.sample(len(draft.takes), 3):
        draft.close(room, draft.dice.between(2, max(2, draft.days - 4)), 5)


def scenario_d(draft: ShareDraft) -> None:
    scenario_a(draft)
    room = draft.dice.between(0, len(draft.takes) - 1)
    draft.sessions[room] = dict.fromkeys(draft.sessions[room], 3)


def tight(draft: ShareDraft, quarters: bool = False) -> None:
    draft.close_a_room_each_month()
    dice, even = draft.dice, draft.even_shares()
    spread = min(5, max(2, 40 // len(even)))
    starts = range(1, draft.days + 1, 3 * _MONTH) if quarters and draft.days > _MONTH else ()
    for period in [*draft.months, *(Period(day, day + 3 * _MONTH) for day in starts)]:
        shares = [round(share) + dice.between(-spread, spread) for share in even]
        for _ in range(dice.between(102, 110) - sum(shares)):  # ask for more than there is
            shares[dice.between(0, len(shares) - 1)] += 1
        draft.aim(period, shares)


def needs(draft: ShareDraft) -> None:
    draft.close_a_room_each_month()
    even = draft.even_shares()
    for month in draft.months:
        for specialty, share in enumerate(even, 1):
            need = int(share * draft.dice.between(50, 90) / 100)
            draft.needs.append(Need(str(specialty), need, month))


def shifting(draft: ShareDraft) -> None:
    dice = draft.dice
    for month in draft.months:
        holiday = month.start + dice.between(0, _MONTH - 1)
        for room in range(len(draft.takes)):
            draft.close(room, holiday, 1)
        weights = [{s: dice.between(1, 4) ** 2 for s in sorted(taken)} for taken in draft.takes]
        for specialty, share in enumerate(draft.divided(weights), 1):
            draft.needs.append(Need(str(specialty), int(share * 9 / 10), month))


def teams(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
    draft = QuotaDraft(dice, rooms, specialties, days, lengths=[240])
    return draft.instance("sessions", _MORE_THAN_THERE_IS)


def hours(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
    draft = QuotaDraft(dice, rooms, specialties, days, lengths=[210, 240, 270, 300])
    return draft.instance("minutes", _MORE_THAN_THERE_IS)


def pattern(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
    draft = QuotaDraft(dice, rooms, specialties, days, lengths=[240])
    instance = draft.instance("sessions", _WITHIN_REACH)
    return replace(instance, cycle=7, goals=(Level.MISSED_WISHES, Level.OFF_PATTERN))


def beds(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
    draft = QuotaDraft(dice, rooms, specialties, days, lengths=[240])
    instance = draft.instance("sessions", _WITHIN_REACH)
    goals = Level.MISSED_WISHES, Level.PEAK_BEDS
    return replace(instance, wards=tuple(_wards(dice, draft.names)), goals=goals)


def timetable(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
    return replace(beds(dice, rooms, specialties, days), cycle=7, goals=(_TIMETABLE_GOAL,))


class QuotaDraft:
    """A hospital with rules of its own. Each hard rule is fitted to a hidden weekly timetable."""

    def __init__(
        self, dice: Dice, rooms: int, specialties: int, days: int, lengths: Sequence[int]
    ) -> None:
        self.dice = dice
        self.names = [f"S{number}" for number in range(1, specialties + 1)]
        weekdays = [day for day in range(1, days + 1) if _weekday(day) < len(_WEEKDAYS)]
        self.days = [day for day in weekdays if day == 1 or not dice.chance(3)]  # holidays
        self.rooms: list[Room] = []
        self.timetable: dict[int, list[tuple[int, str, int]]] = {
            weekday: [] for weekday in range(5)
        }
        """For each weekday, the (slot, specialty, minutes) of each session."""
        sizes = {name: dice.between(1, 5) for name in self.names}
        for taken in dice.fittings(rooms, specialties, 5):
            self._add_room({self.names[s]: sizes[self.names[s]] for s in sorted(taken)}, lengths)
        self.away = {name: self._absence() for name in self.names if dice.chance(30)}

    def _add_room(self, sizes: dict[str, int], lengths: Sequence[int]) -> None:
        dice, week = self.dice, []
        for sessions in self.timetable.values():
            slots = range(1 if dice.chance(10) else 2)
            week.append(tuple(lengths[dice.between(0, len(lengths) - 1)] for _ in slots))
            for slot, length in enumerate(week[-1], 1):
                sessions.append((slot, EMPTY if dice.chance(7) else dice.weighted(sizes), length))
        minutes = tuple((day, week[_weekday(day)]) for day in self.days)
        open_days = tuple((day, len(minutes_of_day)) for day, minutes_of_day in minutes)
        self.rooms.append(Room(str(len(self.rooms) + 1), (*sizes, EMPTY), open_days, minutes))

    def _absence(self) -> list[int]:
        first = self.dice.between(0, len(self.days) - 1)
        return self.days[first : first + self.dice.between(1, 4)]

    def instance(self, unit: Unit, demand: tuple[int, int]) -> Instance:
        """All wishes add up to a percentage of what there is, drawn from the range `demand`."""
        wishes = self._wishes(unit, demand)
        rules = self._teams(), self._absences(), self._pool(), self._minima(), wishes
        return Instance(
            rooms=tuple(self.rooms),
            specialties=tuple(self.names),
            quotas=tuple(quota for kind in rules for quota in kind),
            goals=(Level.MISSED_WISHES,),
        )

    def _by_weekday(self) -> Iterator[tuple[str, list[int], Counter[tuple[int, str]]]]:
        """Each weekday that occurs, its days, and the rooms held by (slot, specialty)."""
        for weekday, sessions in self.timetable.items():
            if days := [day for day in self.days if _weekday(day) == weekday]:
                yield _WEEKDAYS[weekday], days, Counter(session[:2] for session in sessions)

    def _teams(self) -> Iterator[Quota]:
        week = [*self._by_weekday()]
        for name in self.names:
            for weekday, days, held in week:
                most = max(held[1, name], held[2, name]) + self.dice.chance(30)
                note = f"{name}'s teams on {weekday}s"
                yield Quota([name], days=days, per="slot", most=most, note=note)

    def _absences(self) -> Iterator[Quota]:
        for name, days in self.away.items():
            yield Quota([name], days=days, per="slot", most=0, note=f"{name} is away")

    def _pool(self) -> Iterator[Quota]:
        names = [name for name in self.names if self.dice.chance(80)] or self.names
        for weekday, days, held in self._by_weekday():
            for slot, half in enumerate(_HALVES, 1):
                if any(held_slot == slot for held_slot, _ in held):
                    most = sum(held[slot, name] for name in names)
                    note = f"anaesthetists on {weekday} {half}s"
                    yield Quota(names, days=days, slots=[slot], per="slot", most=most, note=note)

    def _minima(self) -> Iterator[Quota]:
        weeks = {(day - 1) // 7 for day in self.days}
        held = Counter(
            (name, (day - 1) // 7)
            for day in self.days
            for _, name, _ in self.timetable[_weekday(day)]
            if day not in self.away.get(name, ())
        )
        for name in self.names:
            least = min(held[name, week] for week in weeks) * 2 // 3
            if least and self.dice.chance(35):
                yield Quota([name], per="week", least=least, note=f"{name}'s weekly minimum")

    def _wishes(self, unit: Unit, demand: tuple[int, int]) -> Iterator[Quota]:
        dice, step = self.dice, 30 if unit == "minutes" else 1
        weights = {name: dice.between(1, 3) for name in self.names}
        for first in range(1, self.days[-1] + 1, _FOUR_WEEKS):
            if not (days := [day for day in self.days if first <= day < first + _FOUR_WEEKS]):
                continue
            held: Counter[str] = Counter()
            for day in days:
                for _, name, minutes in self.timetable[_weekday(day)]:
                    held[name] += minutes if unit == "minutes" else 1
            leanings = {name: (held[name] + 1) * dice.between(70, 140) for name in self.names}
            asked, whole = held.total() * dice.between(*demand), 100 * sum(leanings.values())
            for name, leaning in leanings.items():
                least = step * (asked * leaning // (whole * step) + 1)
                note = f"{name}'s wish for the four weeks from day {first}"
                wish = Quota([name], days=days, unit=unit, least=least, weight=1, note=note)
                if unit == "minutes":
                    yield replace(wish, relative=True)
                else:
                    yield replace(wish, weight=weights[name])


def _weekday(day: int) -> int:
    return (day - 1) % 7


def _wards(dice: Dice, names: Sequence[str]) -> Iterator[Ward]:
    """Each specialty has one general ward, and some use intensive care too."""
    count = max(1, round(len(names) / _SPECIALTIES_A_WARD))
    for number in range(count):
        stays = {name: _stay(dice, (90, 300), (45, 80)) for name in names[number::count]}
        yield Ward(f"Ward {number + 1}", stays)
    critical = [name for name in names if dice.chance(35)] or names[:1]
    yield Ward("ICU", {name: _stay(dice, (30, 90), (25, 70)) for name in critical})


def _stay(dice: Dice, first: tuple[int, int], percent_staying: tuple[int, int]) -> list[int]:
    loads, staying = [dice.between(*first)], dice.between(*percent_staying)
    while (load := loads[-1] * staying // 100) >= _LEAST_LOAD:
        loads.append(load)
    return loads


_Make = Callable[[Dice, int, int, int], Instance]
"""From the dice, and the numbers of rooms, specialties and days."""


@dataclass(frozen=True)
class _Family:
    make: _Make
    rooms: int = 10
    specialties: int = 5
    days: int = 90


def _of_shares(recipe: Callable[[ShareDraft], None], most_in_a_room: int) -> _Make:
    def make(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
        draft = ShareDraft(dice, rooms, specialties, days, most_in_a_room)
        recipe(draft)
        return draft.instance()

    return make


FAMILIES = {
    "A": _Family(_of_shares(scenario_a, 3)),
    "B": _Family(_of_shares(partial(scenario_a, monthly_move=2), 3)),
    "C": _Family(_of_shares(scenario_c, 3)),
    "D": _Family(_of_shares(scenario_d, 3)),
    "tight": _Family(_of_shares(tight, 4)),
    "nested": _Family(_of_shares(partial(tight, quarters=True), 4)),
    "needs": _Family(_of_shares(needs, 4), specialties=8),
    "shifting": _Family(_of_shares(shifting, 6), rooms=8, specialties=12),
    "teams": _Family(teams, specialties=12, days=84),
    "hours": _Family(hours, rooms=8, specialties=8, days=28),
    "pattern": _Family(pattern, specialties=12, days=84),
    "beds": _Family(beds, rooms=8, specialties=8, days=14),
    "timetable": _Family(timetable, specialties=12, days=84),
}


def generate(
    family: str,
    *,
    seed: int = 1,
    rooms: int | None = None,
    specialties: int | None = None,
    days: int | None = None,
) -> Instance:
    """A made-up hospital of one family, the same for one seed on every machine.

    docs/instances.md describes the families.
    """
    name = {known.lower(): known for known in FAMILIES}.get(family.lower())
    if not name:
        raise InputError(
            f'there is no family "{family}"; there are {listed(FAMILIES, len(FAMILIES))}'
        )
    kind = FAMILIES[name]
    rooms = kind.rooms if rooms is None else rooms
    specialties = kind.specialties if specialties is None else specialties
    days = kind.days if days is None else days
    if min(rooms, days) < 1 or 2 * rooms * days > MAX_SESSIONS:
        raise InputError(
            f"rooms and days must be positive, and make at most {MAX_SESSIONS:,} sessions"
        )
    if not 1 <= specialties <= 100:
        raise InputError("there can be 1 to 100 specialties, since each must get at least 1 %")
    return replace(kind.make(Dice(seed), rooms, specialties, days), name=f"{name}_{seed:02}")
