"""Works out a hospital's usual week from a log, by cutting the cases into sessions."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import zip_longest
from statistics import median
from typing import NamedTuple

from mss_multi.caselog.log import Case, Log
from mss_multi.formats.when.clock import DAY, clock_text
from mss_multi.model import EMPTY, InputError

DAWN, DUSK = 6 * 60, 20 * 60
BRIEF = 30
"""The minutes that a session needs to count as used, and an overlap to count as a second team."""
TURNOVER = 60
"""A pause of up to so many minutes belongs to the case before it."""

Hours = tuple[int, int]
"""A start and an end, in minutes since midnight."""


class Session(NamedTuple):
    room: str
    day: int
    half: int


class Spell(NamedTuple):
    """The part of a case that lies in one session. Times are minutes since midnight."""

    start: int
    end: int
    ready: int
    """The end of the turnover after it."""
    specialty: str


def _halves_of(log: Log, noon: int) -> Sequence[Hours]:
    return [(DAWN, noon), (noon, DUSK)] if log.timed else [(0, DAY)]


def _sessions_of(log: Log, halves: Sequence[Hours]) -> dict[Session, list[Spell]]:
    """Cut the cases into spells, by session. A session's spells are in order and do not overlap."""
    by_room = defaultdict(list)
    for case in log.cases.values() if log.timed else _end_to_end(log.cases.values()):
        by_room[case.room].append(case)
    sessions = defaultdict(list)
    for room, room_cases in by_room.items():
        cases = list(_one_at_a_time(room_cases))
        for (start, end, _, specialty), following in zip_longest(cases, cases[1:]):
            ready = following.start if following and following.start - end <= TURNOVER else end
            for day in range(start // DAY, ready // DAY + 1):
                zero = day * DAY
                for half, (opens, closes) in enumerate(halves):
                    first, last = max(start - zero, opens), min(ready - zero, closes)
                    if first < last:
                        spell = Spell(first, max(first, min(end - zero, last)), last, specialty)
                        sessions[Session(room, day, half)].append(spell)
    return sessions


def _holder(spells: Iterable[Spell]) -> str | None:
    """The specialty that operated longest, or None if the session was hardly used."""
    minutes = Counter[str]()
    for spell in spells:
        minutes[spell.specialty] += spell.end - spell.start
    return max(minutes, key=minutes.__getitem__) if minutes.total() >= BRIEF else None


def _at_once(spells: Sequence[Spell]) -> int:
    """The most spells that ran at the same time, for BRIEF minutes or more in all."""
    steps = sorted(
        [*((spell.start, 1) for spell in spells), *((spell.end, -1) for spell in spells)]
    )
    minutes, running, before = Counter[int](), 0, 0
    for minute, step in steps:
        minutes[running] += minute - before
        running, before = running + step, minute
    total = 0
    for rooms in sorted(minutes, reverse=True):
        if (total := total + minutes[rooms]) >= BRIEF:
            return max(rooms, 0)
    return 0


def _one_at_a_time(cases: Iterable[Case]) -> Iterator[Case]:
    """Trim one room's cases so that none overlap. A log may have a row for each procedure."""
    free = 0
    for case in sorted(cases):
        if case.end > free:
            yield case if case.start >= free else case._replace(start=free)
            free = case.end


def _end_to_end(cases: Iterable[Case]) -> Iterator[Case]:
    """Make up times for a log without any: a room's specialties run in turn, the busiest first."""
    days: dict[tuple[str, int], Counter[str]] = defaultdict(Counter)
    for case in cases:
        days[case.room, case.start][case.specialty] += case.end - case.start
    for (room, midnight), minutes in days.items():
        start = midnight
        for specialty, length in sorted(minutes.items(), key=lambda item: (-item[1], item[0])):
            yield Case(start, end := min(start + length, midnight + DAY), room, specialty)
            start = end


def next_quarter(last: date) -> tuple[date, date]:
    """Return the first and the last day of the three months that follow the month of `last`."""

    def month_after(months: int) -> date:
        year, month = divmod(12 * last.year + last.month - 1 + months, 12)
        return date(year, month + 1, 1)

    return month_after(1), month_after(4) - timedelta(1)


_QUARTER_HOUR = 15
_LONGER_CYCLES = (2, 3, 4)
# A longer cycle is no accident if it explains at least _CLEAR_TURNS more days for each of _SEVERAL
# sessions.
_SEVERAL, _CLEAR_TURNS = 3, 5


class Weekly(NamedTuple):
    """One half-day of the week, such as Monday morning, for the room or the specialty in `name`."""

    name: str
    weekday: int
    half: int


class Usage:
    def __init__(self, log: Log, noon: int) -> None:
        self.halves = _halves_of(log, noon)
        starts = [case.start for case in log.cases.values()]
        self.first, self.last = (date.fromordinal(extreme(starts) // DAY) for extreme in (min, max))
        self._first_week = (next_quarter(self.last)[0].toordinal() - 1) // 7
        self._gaps = log.gaps
        self._spells = _sessions_of(log, self.halves)
        self._holders = {
            session: name for session, spells in self._spells.items() if (name := _holder(spells))
        }
        self._working_days: dict[int, list[int]] = {}
        self.holidays: list[date] = []
        self._find_holidays()
        self.held = self._open_sessions()
        """How often each specialty had each open session. The latest holder comes first."""
        if not self.held:
            raise InputError(
                f"no room was used regularly for {BRIEF} minutes or more "
                f"from {clock_text(DAWN)} to {clock_text(DUSK)}"
            )
        self.weeks, self._rotas = self._find_cycle()
        """The cycle's length in weeks, and who had each rotating session in each of its weeks."""
        self.hours = self._usual_hours()
        """The usual start and end, by room and half-day."""
        self.teams = self._teams()
        self.takes: dict[str, set[str]] = defaultdict(set)
        self.minutes: dict[str, list[float]] = defaultdict(lambda: [0.0] * 7 * self.weeks)
        """Each specialty's mean minutes in open sessions, with turnover, by day of the cycle."""
        self.minutes_counted = 0
        """The minutes of all cases in the open sessions, without turnover."""
        self._add_up()
        self.timetables = [self._timetable(week) for week in range(self.weeks)]
        """For each week of the cycle, who has each session."""

    @property
    def sessions(self) -> int:
        return sum(names.total() for names in self.held.values())

    @property
    def off_pattern(self) -> int:
        return self.sessions - sum(max(names.values()) for names in self.held.values())

    @property
    def off_cycle(self) -> int:
        return self.off_pattern - self._explained(self._rotas).total()

    def week_of(self, day: int, weeks: int) -> int:
        """Return the day's week in a cycle of `weeks`. The plan's first day is in week 0."""
        return ((day - 1) // 7 - self._first_week) % weeks

    def weekly_minutes(self, name: str) -> float:
        return sum(self.minutes[name]) / self.weeks

    def _timetable(self, week: int) -> dict[Weekly, str]:
        """Give each session to the specialty that had it most often and still has a free team."""
        table: dict[Weekly, str] = {}
        spare = Counter(self.teams)
        held = self.held | {session: rota[week] for session, rota in self._rotas.items()}
        claims = [(session, *claim) for session in sorted(held) for claim in held[session].items()]
        for session, name, _ in sorted(
            claims, key=lambda claim: -claim[2] / held[claim[0]].total()
        ):
            team = session._replace(name=name)
            if session not in table and (name == EMPTY or spare[team] > 0):
                table[session] = name
                spare[team] -= 1
        return {session: table.get(session, EMPTY) for session in self.held}

    def _find_holidays(self) -> None:
        """Find the holidays: days with under a quarter of their weekday's usual sessions."""
        used = Counter(session.day for session in self._holders)
        days = range(self.first.toordinal(), self.last.toordinal() + 1)
        for alike in (days[offset::7] for offset in range(min(7, len(days)))):
            usual = median(used[day] for day in alike)
            working = [day for day in alike if 4 * used[day] >= usual]
            self._working_days[date.fromordinal(alike[0]).weekday()] = working
            self.holidays += (date.fromordinal(day) for day in alike if day not in working)
        self.holidays.sort()

    def _open_sessions(self) -> dict[Weekly, Counter[str]]:
        """Return the sessions that were used in at least a third of the weeks, with their holders.

        That includes a list in alternate weeks, and leaves out a single emergency.
        """
        held = {}
        for room, half in sorted({(session.room, session.half) for session in self._holders}):
            for weekday, days in self._working_days.items():
                names = [self._holders.get(Session(room, day, half)) for day in reversed(days)]
                if sum(map(bool, names)) >= max(len(days) / 3, min(2, len(days))):
                    held[Weekly(room, weekday, half)] = Counter(name or EMPTY for name in names)
        return held

    def _find_cycle(self) -> tuple[int, dict[Weekly, list[Counter[str]]]]:
        """Return the cycle's length in weeks, and the rota of each session that rotates.

        A longer cycle is chosen if it explains a third of the sessions that are off pattern under
        the shorter one. A log with many exceptions may never reach a third, so it is also enough
        that several sessions clearly take turns.
        """
        best: tuple[int, dict[Weekly, list[Counter[str]]]] = 1, {}
        for weeks in _LONGER_CYCLES:
            rotas = {it: rota for it in self.held if (rota := self._rota(it, weeks))}
            before, after = self._explained(best[1]), self._explained(rotas)
            gain, rest = after.total() - before.total(), self.off_pattern - before.total()
            taking_turns = sum(turns >= _CLEAR_TURNS for turns in (after - before).values())
            if 3 * gain >= max(1, rest) or (gain > 0 and taking_turns >= _SEVERAL):
                best = weeks, rotas
        return best

    def _rota(self, weekly: Weekly, weeks: int) -> list[Counter[str]] | None:
        """Who had the session in each week of a cycle, if each week clearly has its holder."""
        rota = [Counter[str]() for _ in range(weeks)]
        for day in self._working_days[weekly.weekday]:
            holder = self._holders.get(Session(weekly.name, day, weekly.half), EMPTY)
            if holder != EMPTY or (weekly.name, day) not in self._gaps:
                rota[self.week_of(day, weeks)][holder] += 1
        is_clear = all(max(it.values(), default=0) >= max(3, 0.7 * it.total()) for it in rota)
        return rota if is_clear else None

    def _explained(self, rotas: dict[Weekly, list[Counter[str]]]) -> Counter[Weekly]:
        """How often each session is off the weekly pattern, but follows its rota."""
        return Counter(
            {
                weekly: sum(max(names.values()) for names in rota) - max(self.held[weekly].values())
                for weekly, rota in rotas.items()
            }
        )

    def _in_open_sessions(self) -> Iterator[tuple[Weekly, Session, list[Spell]]]:
        for weekly in self.held:
            for day in self._working_days[weekly.weekday]:
                session = Session(weekly.name, day, weekly.half)
                yield weekly, session, self._spells.get(session, [])

    def _usual_hours(self) -> dict[tuple[str, int], Hours]:
        """Return the usual start and end for each room and half-day, in quarters of an hour.

        Four in five of the sessions started no earlier, and four in five ended no later.
        """
        spans = defaultdict(list)
        for _, session, spells in self._in_open_sessions():
            if session in self._holders:
                spans[session.room, session.half].append((spells[0].start, spells[-1].ready))
        hours = {}
        for (room, half), used in spans.items():
            starts, ends = map(sorted, zip(*used, strict=True))
            start, end = starts[len(used) // 5], ends[-1 - len(used) // 5]
            opens, closes = self.halves[half]
            hours[room, half] = (
                max(opens, start - start % _QUARTER_HOUR),
                min(closes, end + -end % _QUARTER_HOUR),
            )
        return hours

    def _teams(self) -> dict[Weekly, int]:
        together, teams = defaultdict(list), Counter[Weekly]()
        for weekly, session, spells in self._in_open_sessions():
            for spell in spells:
                together[spell.specialty, weekly.weekday, weekly.half, session.day].append(spell)
            if name := self._holders.get(session):
                teams[weekly._replace(name=name)] = 1
        for (name, weekday, half, _), spells in together.items():
            team = Weekly(name, weekday, half)
            teams[team] = max(teams[team], _at_once(spells))
        return +teams

    def _add_up(self) -> None:
        days = Counter(
            (weekday, self.week_of(day, self.weeks))
            for weekday, working in self._working_days.items()
            for day in working
        )
        for (room, weekday, half), session, spells in self._in_open_sessions():
            week = self.week_of(session.day, self.weeks)
            opens, closes = self.hours[room, half]
            for start, end, ready, name in spells:
                minutes = max(0, min(ready, closes) - max(start, opens))
                if (name, weekday, half) in self.teams:
                    self.takes[room].add(name)
                    self.minutes_counted += max(0, min(end, closes) - max(start, opens))
                    self.minutes[name][7 * week + weekday] += minutes / days[weekday, week]
