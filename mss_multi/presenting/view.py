"""A schedule as people look at it: by weeks, in colours, with shares, wishes, beds and changes."""

from collections.abc import Sequence
from functools import cached_property
from math import ceil
from pathlib import Path
from typing import NamedTuple

from mss_multi.formats.walls.notes import WallNotes
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import Blend, Change, Instance, Level, Period, Schedule, Target, Ward
from mss_multi.model.catalogue import MEASURES
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.goals import goal_measures, level_names
from mss_multi.model.instance import held_empty
from mss_multi.model.leave import who_is_away
from mss_multi.model.owners import person_of
from mss_multi.model.schedule import Session
from mss_multi.model.ward import beds_in_words
from mss_multi.model.wording import counted, listed
from mss_multi.presenting.changes import (
    WallChange,
    is_closing,
    released_lists,
    sessions_lost,
    sessions_released,
    wall_changes,
)
from mss_multi.presenting.colours import colours_of
from mss_multi.presenting.holdings import unused_name
from mss_multi.presenting.moves import moves
from mss_multi.presenting.overflow import SAFE_PERCENT, as_chance, beds_for_safety, overflow_percent
from mss_multi.presenting.scorecard import Scorecard, scorecard
from mss_multi.presenting.weeks import Box, Line, Rota, Timetable, Week, parts_of_days, short_date
from mss_multi.presenting.wishes import Obstacles, WishLine, wish_lines
from mss_multi.validator import Amount, validate

CHANGE_HEADINGS = ["When", "Session", "Room", "Was", "Now"]
_NO_GOALS = "There are no goals, so any valid schedule is as good as another."
_HEADLINE = (Level.CHANGES, Level.MISSED_WISHES, Level.WORST_SHORTFALL, Level.DISTANCE)
_FEW_MEASURES = 3


class WardLoad(NamedTuple):
    ward: Ward
    hundredths: tuple[int, ...]

    @property
    def by_day(self) -> list[float]:
        return [load / 100 for load in self.hundredths]

    @property
    def peak(self) -> float:
        return max(self.hundredths) / 100

    @property
    def mean(self) -> float:
        return round(sum(self.hundredths) / len(self.hundredths) / 100, 1)

    @property
    def busiest_day(self) -> int:
        return self.hundredths.index(max(self.hundredths)) + 1

    @property
    def summary(self) -> str:
        limit = "" if self.ward.beds is None else f" of {self.ward.beds:,}"
        return f"peak {beds_in_words(max(self.hundredths))}{limit}, mean {self.mean:g}"

    @property
    def chance(self) -> str:
        """The chance of running out of beds on the busiest day. Empty if the ward has no limit."""
        beds = self.ward.beds
        return "" if beds is None else as_chance(overflow_percent(max(self.hundredths), beds))

    @property
    def safe_beds(self) -> int:
        return beds_for_safety(max(self.hundredths))

    @property
    def risk(self) -> str:
        safe = f"With {counted(self.safe_beds, 'bed')}"
        if not self.chance:
            return (
                f"{safe}, the chance of running out on the busiest day is under {SAFE_PERCENT} %."
            )
        return (
            f"On the busiest day, the chance of running out of beds is {self.chance}. "
            f"{safe} or more, it is under {SAFE_PERCENT} %."
        )

    @property
    def ticks(self) -> range:
        """Round numbers for a chart's axis, from 0 to above both the load and the beds."""
        top = max(self.peak, self.ward.beds or 0, 1) * 1.1
        steps = (digit * 10**power for power in range(20) for digit in (1, 2, 5))
        step = next(size for size in steps if 6 * size >= top)
        return range(0, step * ceil(top / step) + 1, step)


class ShareLine(NamedTuple):
    specialty: str
    period: Period
    share: int
    asked: int | None
    """The target or the need."""
    tolerance: int | None

    @property
    def difference(self) -> int | None:
        return None if self.asked is None else self.share - self.asked


class View:
    def __init__(
        self, instance: Instance, schedule: Schedule, source: PlacedSchedule | None = None
    ) -> None:
        """`source` is what was read from a file: this schedule, or the one that it repairs."""
        self.instance, self.schedule = instance, schedule
        self._displaced = source.displaced if source else {}
        self.remarks = source.remarks if source else ()
        self._notes = source.for_page if source else WallNotes()
        self.released = {
            **(source.released if source else {}),
            **(instance.repair.released if instance.repair else {}),
        }
        """The sessions that leave has freed, each with who had it."""
        own_title = instance.title or (source.title if source else "")
        self.title = own_title or f"Surgical schedule: {Path(instance.name).stem}"
        self.rota = Rota.of(instance, source)
        self.verdict = validate(instance, schedule)
        self.holder = {row[:3]: row.specialty for row in schedule}
        self.asked = "Need" if instance.needs else "Target"
        self.empty = unused_name(instance)
        """The name that unused sessions have."""
        self.missed_targets: Sequence[str] = ()
        """Each missed target with its reason, set by a caller that has explained them."""
        self._held, self._away = held_empty(instance), who_is_away(instance)

    @property
    def cost(self) -> dict[str, int]:
        return dict(zip(level_names(self.instance.levels), self.verdict.cost, strict=True))

    @property
    def standing(self) -> str:
        """How the schedule does on its goals and ceilings, as a sentence.

        If blends or ceilings bring in many measures, the sentence has only the main ones. The
        scorecard has the rest.
        """
        instance, amounts = self.instance, self.verdict.measures
        ceilings = instance.ceilings
        names = [*dict.fromkeys([*goal_measures(instance.levels), *ceilings])]
        is_blended = any(isinstance(level, Blend) for level in instance.levels)
        is_brief = len(names) > _FEW_MEASURES and bool(is_blended or ceilings)
        if is_brief:
            names = [name for name in _HEADLINE if name in names] or names[:_FEW_MEASURES]
            ceilings = {}
        words = {name: MEASURES[name].in_words(amounts[name]) for name in names}
        if Level.MISSED_WISHES in words and amounts[Level.MISSED_WISHES]:
            words[Level.MISSED_WISHES] = self.wish_tally.replace(" met", " wishes met")
        if Level.PEAK_BEDS in words and len(self.loads) > 1 and Level.PEAK_BEDS not in ceilings:
            peaks = (f"{load.peak:g} in {load.ward.name}" for load in self.loads)
            words[Level.PEAK_BEDS] = f"beds at the peak: {listed(peaks, 4)}"
        if Level.CHANGES in words and amounts[Level.CHANGES]:
            words[Level.CHANGES] = self.changes_counted
        elif Level.CHANGES in words and self.losses:
            words[Level.CHANGES] = "no other session changed"
        for name, most in ceilings.items():
            words[name] += f" (at most {MEASURES[name].amount_in_words(most)})"
        if is_brief and (emptied := self._newly_empty) > 0:
            words["empty"] = f"{counted(emptied, 'more session')} left empty"
        text = "; ".join(words.values())
        return f"{text[0].upper()}{text[1:]}." if text else _NO_GOALS

    @property
    def _newly_empty(self) -> int:
        """How many more open sessions are unused than before. The goals may not show this loss."""
        return sum(
            (change.after == self.empty) - (change.before == self.empty)
            for change in self.changes
            if change.before and not is_closing(self.instance, change)
        )

    @cached_property
    def earlier(self) -> Schedule | None:
        """The schedule in force, with the sessions that have closed since."""
        if not self.instance.repair:
            return None
        holders = {row[:3]: row.specialty for row in self.instance.repair.in_force}
        holders |= self._displaced
        return Schedule((*session, name) for session, name in holders.items())

    @cached_property
    def scorecard(self) -> Scorecard:
        """The scorecard. Sessions that leave has released count as lost by their holder."""
        rows = ((*row[:3], self.released.get(row[:3], row.specialty)) for row in self.earlier or ())
        return scorecard(self.instance, self.schedule, Schedule(rows) if self.earlier else None)

    @cached_property
    def losses(self) -> str:
        """The sessions that closures and leave take, and whose they were."""
        lost = sessions_lost(self.instance, self.earlier, self.schedule) if self.earlier else ""
        return f"{lost} {sessions_released(self.released)}".strip()

    @cached_property
    def wall_changes(self) -> list[WallChange]:
        """The lines of the list of changes.

        Without a schedule in force, they show only leave and the fixed lists that move.
        """
        earlier = self.earlier or self._with_moves_undone
        changes = wall_changes(self.instance, earlier, self.schedule, self.rota)
        return [*changes, *released_lists(self.instance, self.released)]

    @property
    def _with_moves_undone(self) -> Schedule:
        """The schedule, with each session that took in a moved list back with its usual holder."""
        usual = self.timetable.off if self.timetable else {}
        moved = moves(self.instance, self.holder | usual, self.holder)
        holders = self.holder | {it: name for it, name in usual.items() if it in moved}
        return Schedule((*session, name) for session, name in holders.items())

    @cached_property
    def timetable(self) -> Timetable | None:
        if not self.verdict.pattern:
            return None
        return Timetable(self.instance, self.schedule, self.rota, self.released, self._note_on)

    @cached_property
    def loads(self) -> list[WardLoad]:
        return [WardLoad(ward, self.verdict.loads[ward.name]) for ward in self.instance.wards]

    def shown(self, specialty: str) -> str:
        return "empty" if specialty == self.empty else specialty

    def lines_of(self, box: Box) -> list[str]:
        """A cell's text: the specialty, and under it the owner."""
        if not box.holder:
            return [box.note or ("closed" if box.in_plan else "")]
        note = [f"({box.note})"] if box.note else []
        if specialty := self.instance.owners.get(box.holder):
            return [specialty, person_of(box.holder, specialty), *note]
        if box.away:
            who = person_of(box.away, self.instance.specialty_of(box.away))
            return [self.shown(box.holder), f"{who} away"]
        return [self.shown(box.holder), *note]

    def _note_on(self, session: Session, holder: str | None) -> str:
        return self._notes.on(*session, "" if holder in (None, self.empty) else str(holder))

    @cached_property
    def usual_weeks(self) -> list[Week]:
        """The weeks of the cycle. The footer of each names the dated weeks that differ from it."""
        unusual = [first for first, week in self.dated_weeks.items() if week.is_unusual]
        weeks = []
        for week in self.timetable.weeks if self.timetable else []:
            starts = [
                short_date(self.instance, day)
                for day in unusual
                if week.title == f"Week {self.rota.name(self.rota.place(day)[0])}"
                or not self.rota.has_several_weeks
            ]
            which = f"{'weeks' if starts[1:] else 'week'} of {listed(starts, len(starts))}"
            exceptions = [f"For the {which}, see the dated sheet."] if starts else []
            weeks.append(week._replace(footer=(*exceptions, *self.footer)))
        return weeks

    @property
    def footer(self) -> tuple[str, ...]:
        return (" · ".join(self._notes.footer),) if self._notes.footer else ()

    def off_pattern(self, room: str, day: int, slot: int) -> str:
        """Return "usually" and the usual holder if the session is off pattern, or else ""."""
        usual = self.timetable.off.get((room, day, slot)) if self.timetable else None
        return f"usually {self.shown(usual)}" if usual else ""

    @cached_property
    def weeks(self) -> list[list[int]]:
        """The days of each week that has sessions, open or closed. Unused weekdays are left out."""
        days = {*self.instance.calendar, *(day for _, day, _ in self.closed)}
        weekday = self.instance.weekday
        used = sorted(set(map(weekday, days)))
        mondays = sorted({day - weekday(day) for day in days})
        return [[monday + offset for offset in used] for monday in mondays]

    @cached_property
    def dated_weeks(self) -> dict[int, Week]:
        """The table of each week of the plan, by the first day that it shows."""
        return {days[0]: self.week(days) for days in self.weeks}

    def week(self, days: Sequence[int]) -> Week:
        lines = [
            Line(room, part, [self.box(room, day, slot) for day in days])
            for (room, slot), part in self.parts.items()
        ]
        title = self.instance.describe(Period(max(days[0], 1), days[-1] + 1))
        if monday := self.instance.date_of(days[0]):
            title = f"Week of {monday.day} {monday:%B %Y}"
        in_cycle = f"week {self.rota.name(self.rota.place(days[0])[0])} of the cycle"
        dates = in_cycle if self.rota.has_several_weeks else ""
        return Week(
            title[0].upper() + title[1:], dates, [*map(self.day_title, days)], lines, self.footer
        )

    def box(self, room: str, day: int, slot: int) -> Box:
        session = room, day, slot
        name = None if session in self._held else self.holder.get(session)
        return Box(
            name,
            "" if name else self.instance.closures.get(session, ""),
            self.off_pattern(*session),
            self._was.get(session, ""),
            in_plan=1 <= day <= self.instance.last_day or session in self.closed,
            away=self.released.get(session, ""),
            note=self._with_leave(self._note_on(session, name), day, slot),
        )

    def _with_leave(self, note: str, day: int, slot: int) -> str:
        """Add "away" to the name of each owner in the note who is on leave.

        A list that two surgeons share belongs to their specialty, so only its note names them.
        """
        owners = self.instance.owners.items() if note else ()
        away = {person_of(*owner) for owner in owners if (day, slot, owner[0]) in self._away}
        return ", ".join(f"{part} away" if part in away else part for part in note.split(", "))

    @cached_property
    def closed(self) -> set[Session]:
        """The sessions that a closure has taken away, or that only the schedule in force has."""
        return {
            *self.instance.closures,
            *(change[:3] for change in self.changes if not change.after),
        }

    @cached_property
    def parts(self) -> dict[tuple[str, int], str]:
        return parts_of_days(self.instance, sorted(self.closed))

    @cached_property
    def changes(self) -> list[Change]:
        return self.schedule.changes_from(self.earlier) if self.earlier else []

    @cached_property
    def _was(self) -> dict[Session, str]:
        return {
            change[:3]: f"was {self.shown(change.before)}" if change.before else "new"
            for change in self.changes
        }

    @property
    def change_tally(self) -> str:
        """The numbers of changed, closed, released and new sessions, in words.

        As in the goal, a session counts as changed only if it goes to somebody else.
        """
        moved = self.verdict.measures.get(Level.CHANGES, 0)
        new = sum(change.before is None for change in self.changes)
        closed = len(self.changes) - moved - new
        amounts = (closed, "closed"), (len(self.released), "released"), (new, "new")
        others = listed(f"{n:,} {how}" for n, how in amounts if n)
        return f"{self.changes_counted}, besides {others}" if others else self.changes_counted

    @property
    def changes_counted(self) -> str:
        """The number of changes in words. A list that changes hands in every week is one change."""
        if not (sessions := self.verdict.measures.get(Level.CHANGES, 0)):
            return "no change to the timetable"
        changes = sum(change.is_change for change in self.wall_changes)
        return f"{counted(changes, 'change')} to the timetable ({counted(sessions, 'session')})"

    @property
    def change_rows(self) -> list[list[str]]:
        """A row for each session that differs, with the columns of CHANGE_HEADINGS."""
        return [
            [
                self.day_title(change.day),
                self.parts.get((change.room, change.slot), ""),
                change.room,
                self.shown(change.before or "(new)"),
                self.shown(change.after or "(closed)"),
            ]
            for change in self.changes
        ]

    @cached_property
    def colours(self) -> dict[str, str]:
        return colours_of(self.instance)

    @cached_property
    def shares(self) -> list[ShareLine]:
        requests = {
            (request.specialty, request.period): request for request in self.instance.requests
        }
        lines = []
        for key, share in self.verdict.shares.items():
            request = requests.get(key)
            tolerance = request.tolerance if isinstance(request, Target) else None
            lines.append(ShareLine(*key, share, request.share if request else None, tolerance))
        return lines

    @cached_property
    def wishes(self) -> list[Amount]:
        """The costliest misses first, and then what is met, in the instance's order."""
        return sorted(self.verdict.wishes, key=lambda amount: -amount.cost)

    @property
    def wish_tally(self) -> str:
        met = sum(not amount.miss for amount in self.wishes)
        return f"{met:,} of {len(self.wishes):,} met"

    @cached_property
    def wish_lines(self) -> list[WishLine]:
        return wish_lines(self.instance, self.wishes)

    @cached_property
    def obstacles(self) -> dict[Amount, str]:
        """Why each missed wish is missed. Each line of wishes is explained for its first window."""
        missed = [line.amounts[0] for line in self.wish_lines if line.miss]
        return Obstacles(self.instance, self.schedule, self.verdict).of(missed)

    def weekday_name(self, day: int) -> str:
        return WEEKDAYS[self.instance.weekday(day)][:3]

    def day_title(self, day: int) -> str:
        when = self.instance.date_of(day)
        if not when:
            return f"Day {day}"
        return f"{self.weekday_name(day)} {when.day} {when:%b}"
