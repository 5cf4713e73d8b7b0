"""The families with a hospital's own rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from mss_multi.generator.dice import Dice
from mss_multi.model import (
    Blend,
    Instance,
    Level,
    Quota,
    Room,
    Ward,
)
from mss_multi.model.days import HALVES_OF_A_DAY
from mss_multi.model.hospital import EMPTY
from mss_multi.model.quota import Unit

_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday")
_FOUR_WEEKS = 28
_MORE_THAN_THERE_IS = (103, 108)
_WITHIN_REACH = (82, 87)  # so that the wishes can be met, and the next goal matters

_SPECIALTIES_A_WARD = 5
_LEAST_LOAD = 5  # in hundredths of a bed; a stay ends when its load falls below this

_TIMETABLE_GOAL = Blend(
    {
        Level.MISSED_WISHES: 1000,
        Level.OFF_PATTERN: 100,
        Level.SPLIT_DAYS: 100,
        Level.WEEKLY_CHANGES: 100,
        Level.PEAK_BEDS: 1,
    }
)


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
            week.append(tuple(dice.pick(lengths) for _ in slots))
            for slot, length in enumerate(week[-1], 1):
                sessions.append((slot, EMPTY if dice.chance(7) else dice.weighted(sizes), length))
        minutes = tuple((day, week[_weekday(day)]) for day in self.days)
        open_days = tuple((day, len(minutes_of_day)) for day, minutes_of_day in minutes)
        self.rooms.append(Room(str(len(self.rooms) + 1), (*sizes, EMPTY), open_days, minutes))

    def _absence(self) -> list[int]:
        first = self.dice.between(0, len(self.days) - 1)
        return self.days[first : first + self.dice.between(1, 4)]

    def instance(self, unit: Unit, demand: tuple[int, int]) -> Instance:
        """Return the hospital. Its wishes ask for a percentage of all its time, within `demand`."""
        wishes = self._wishes(unit, demand)
        rules = self._teams(), self._absences(), self._pool(), self._minima(), wishes
        return Instance(
            rooms=tuple(self.rooms),
            specialties=tuple(self.names),
            quotas=tuple(quota for kind in rules for quota in kind),
            goals=(Level.MISSED_WISHES,),
        )

    def _by_weekday(self) -> Iterator[tuple[str, list[int], Counter[tuple[int, str]]]]:
        """Yield each open weekday's name, its days, and its rooms counted by (slot, specialty)."""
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
            for slot, half in enumerate(HALVES_OF_A_DAY, 1):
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
