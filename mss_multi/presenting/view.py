"""A schedule as people look at it: by weeks, in colours, with its shares, wishes and changes."""

from collections import defaultdict
from colorsys import hls_to_rgb
from functools import cached_property
from typing import NamedTuple

from mss_multi.formats.tables.layouts import WEEKDAYS
from mss_multi.model import EMPTY, Change, Instance, Period, Schedule, Target
from mss_multi.model.cost_words import cost_in_words
from mss_multi.model.quota import Window
from mss_multi.presenting.beds import WardLoad
from mss_multi.presenting.pattern import Timetable
from mss_multi.validator import Amount, validate

CLOSED_COLOUR = "EEEEEE"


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


class WishLine(NamedTuple):
    """The windows in which a wish got one amount, in words."""

    wish: str
    specialties: str
    windows: list[str]
    got: str
    wished: str
    miss: str

    @property
    def when(self) -> str:
        first, *rest = self.windows
        return f"{first} and {len(rest):,} more" if rest else first


class View:
    def __init__(self, instance: Instance, schedule: Schedule) -> None:
        self.instance, self.schedule = instance, schedule
        self.verdict = validate(instance, schedule)
        self.rooms = [room.name for room in instance.rooms if room.open_days]
        self.holder = {row[:3]: row.specialty for row in schedule}
        self.sessions = {(it.name, day): n for it in instance.rooms for day, n in it.open_days}
        self.asked = "Need" if instance.needs else "Target"
        self.empty = None if EMPTY in instance.specialties else EMPTY
        """The name that unused sessions have."""

    @property
    def cost(self) -> dict[str, int]:
        return dict(zip(map(str, self.instance.levels), self.verdict.cost, strict=True))

    @property
    def cost_in_words(self) -> str:
        return (
            cost_in_words(self.instance.levels, self.verdict.cost) or "none, as there are no goals"
        )

    @cached_property
    def timetable(self) -> Timetable | None:
        pattern = self.verdict.pattern
        return Timetable(self.instance, self.schedule, pattern) if pattern else None

    @cached_property
    def loads(self) -> list[WardLoad]:
        return [WardLoad(ward, self.verdict.loads[ward.name]) for ward in self.instance.wards]

    def shown(self, specialty: str) -> str:
        return "empty" if specialty == self.empty else specialty

    def off_pattern(self, room: str, day: int, slot: int) -> str:
        """What is usual there, if the session is off pattern."""
        usual = self.timetable.off.get((room, day, slot)) if self.timetable else None
        return f"usually {self.shown(usual)}" if usual else ""

    @cached_property
    def weeks(self) -> list[list[int]]:
        """The days of each week that has sessions, less the weekdays that never have any."""
        days, weekday = {day for _, day in self.sessions}, self.instance.weekday
        used = sorted(set(map(weekday, days)))
        mondays = sorted({day - weekday(day) for day in days})
        return [[monday + offset for offset in used] for monday in mondays]

    @cached_property
    def changes(self) -> list[Change]:
        repair = self.instance.repair
        return self.schedule.changes_from(repair.in_force) if repair else []

    @cached_property
    def colours(self) -> dict[str, str]:
        """Light enough for black text. Steps of the golden angle keep neighbours apart."""
        return {
            name: "FFFFFF"
            if name == self.empty
            else "".join(
                f"{round(255 * part):02X}"
                for part in hls_to_rgb((0.58 + 0.381966 * n) % 1, (0.84, 0.76)[n // 8 % 2], 0.7)
            )
            for n, name in enumerate(self.instance.assignable)
        }

    @cached_property
    def shares(self) -> list[ShareLine]:
        requests = {(it.specialty, it.period): it for it in self.instance.requests}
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
        windows = defaultdict(list)
        for amount in self.wishes:
            when = amount.window.in_words(self.instance, amount.quota)
            windows[amount._replace(window=Window())].append(when)
        return [self._wish_line(amount, when) for amount, when in windows.items()]

    def _wish_line(self, amount: Amount, windows: list[str]) -> WishLine:
        quota = amount.quota
        side = "short" if amount.got < (quota.least or 0) else "over"
        return WishLine(
            amount.label,
            quota.holders(self.instance),
            windows,
            quota.amount_in_words(amount.got),
            quota.bounds_in_words(),
            f"{quota.amount_in_words(amount.miss)} {side}" if amount.miss else "",
        )

    def slots(self, room: str, day: int) -> list[str]:
        """The specialty of each of the room's sessions that day."""
        count = self.sessions.get((room, day), 0)
        return [self.holder.get((room, day, slot + 1), "") for slot in range(count)]

    def weekday_name(self, day: int) -> str:
        return WEEKDAYS[self.instance.weekday(day)][:3]

    def day_title(self, day: int) -> str:
        when = self.instance.date_of(day)
        if not when:
            return f"Day {day}"
        return f"{self.weekday_name(day)} {when.day} {when:%b}"
