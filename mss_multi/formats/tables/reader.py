"""An instance from a planner's tables."""

from collections.abc import Callable, Iterator
from pathlib import Path

from mss_multi.formats.tables import layouts, values
from mss_multi.formats.tables.book import Book
from mss_multi.formats.tables.layouts import Layout
from mss_multi.formats.tables.schedules import listed_schedule
from mss_multi.formats.tables.settings import Settings
from mss_multi.formats.tables.sheet import Faults, Row, Value, column_names, fold, heading
from mss_multi.formats.tables.values import Names
from mss_multi.model import (
    MAX_SESSIONS,
    Cap,
    InputError,
    Instance,
    Need,
    Period,
    Repair,
    Room,
    Target,
)
from mss_multi.model.wording import listed

_EACH_MONTH = {layouts.EACH_MONTH, "every month", "monthly"}
_WHOLE_PLAN = {layouts.WHOLE_PLAN, "all"}


def read_instance(path: Path, warn: Callable[[str], None]) -> Instance:
    faults = Faults()
    book = Book(path, faults, warn)
    if not all(it.name in book.tables for it in (layouts.SETTINGS, layouts.ROOMS)):
        faults.raise_any()
    return _Reader(str(path), book, faults, warn).instance()


class _Reader:
    """Reads on after a fault, with a stand-in value, so that later faults are found too."""

    def __init__(self, name: str, book: Book, faults: Faults, warn: Callable[[str], None]) -> None:
        self._name, self._book, self._faults, self._warn = name, book, faults, warn
        self._read = faults.read
        self._settings = settings = Settings(book, faults)
        self._calendar, self._last_day = settings.calendar, settings.last_day
        self._columns = self._read_specialties()
        self._specialties = Names(self._columns, "specialty in Rooms named")
        self._takes = self._read_rooms()
        self._rooms = Names(self._takes, "room in Rooms named")

    def instance(self) -> Instance:
        no_share = {self._read(it, self._specialties.known) for it in self._settings.no_share}
        days = self._open_days()
        targets = self._requests(layouts.TARGETS, "Target", "Tolerance")
        needs = self._requests(layouts.NEEDS, "Need")
        repair = self._repair()
        self._faults.raise_any()
        asked = {*no_share, *(name for name, _ in targets | needs)}
        if (targets or needs) and (unasked := [it for it in self._columns if it not in asked]):
            self._warn(
                f"{listed(unasked)}: a specialty in Rooms with no target or need gets 1 % or more"
            )
        if idle := [room for room, takes in self._takes.items() if days[room] and not takes]:
            self._warn(f"room {listed(idle)}: it takes no specialty, so its sessions do not count")
        try:
            return Instance(
                rooms=tuple(
                    Room(room, tuple(takes), tuple(days[room].items()) if takes else ())
                    for room, takes in self._takes.items()
                ),
                specialties=tuple(name for name in self._columns if name not in no_share),
                targets=tuple(
                    Target(s, it[0], it[1], period) for (s, period), it in targets.items()
                ),
                needs=tuple(Need(s, it[0], period) for (s, period), it in needs.items()),
                repair=repair,
                first_date=self._calendar.first_date,
                s_max=self._settings.s_max,
                name=self._name,
            )
        except InputError as error:
            raise InputError(f"{self._name}: {error}") from None

    def _read_specialties(self) -> dict[str, int]:
        table = self._book.tables[layouts.ROOMS.name]
        columns: dict[str, int] = {}
        for cell in table.others:
            name = self._read(cell, values.name)
            marked = any(fold(str(row.at(cell.column).value)) == "x" for row in table)
            if not name or (heading(name) in column_names(layouts.NOTE) and not marked):
                continue
            if fold(name) in map(fold, columns):
                self._faults.add(cell.place, f'"{name}" has two columns')
            columns[name] = cell.column
        return columns

    def _read_rooms(self) -> dict[str, list[str]]:
        takes: dict[str, list[str]] = {}
        seen = set()
        for row in self._book.rows(layouts.ROOMS):
            marked = [
                s for s, column in self._columns.items() if self._read(row.at(column), values.mark)
            ]
            if room := self._read(row.cell("Room"), values.name):
                if fold(room) in seen:
                    self._faults.add(row.cell("Room").place, f'"{room}" has two rows')
                seen.add(fold(room))
                takes[room] = marked
        return takes

    def _open_days(self) -> dict[str, dict[int, int]]:
        if len(self._takes) * self._last_day > 2 * MAX_SESSIONS:
            raise InputError(f"{self._name}: too many rooms and days for {MAX_SESSIONS:,} sessions")
        first_weekday = self._calendar.first_date.weekday() if self._calendar.first_date else 0
        days: dict[str, dict[int, int]] = {}
        for row in self._book.rows(layouts.OPENING):
            week = [self._read(row.cell(day), values.sessions) or 0 for day in layouts.WEEKDAYS]
            if room := self._read(row.cell("Room"), self._rooms.known):
                if room in days:
                    self._faults.add(row.cell("Room").place, f'"{room}" has two rows')
                days[room] = {d + 1: week[(first_weekday + d) % 7] for d in range(self._last_day)}
        opening = self._book.tables.get(layouts.OPENING.name)
        if opening and (missing := [room for room in self._takes if room not in days]):
            self._faults.add(opening.sheet.place, f"there is no row for {listed(missing)}")
        self._apply_closures(days)
        return {room: {d: n for d, n in days.get(room, {}).items() if n} for room in self._takes}

    def _apply_closures(self, days: dict[str, dict[int, int]]) -> None:
        """The fewest sessions hold. Only a row for one room and one day can open a closed day."""
        for exact, _, room, span, sessions, row in sorted(self._closures()):
            applies = False
            for its in days.values() if room == "" else [days.get(room, {})]:
                affected = [day for day in self._within_plan(span) if exact or its.get(day)]
                its.update(dict.fromkeys(affected, sessions))
                applies = applies or bool(affected)
            if self._last_day and not self._within_plan(span):
                self._warn(f"Closures: row {row} lies outside the plan, and closes nothing")
            elif self._last_day and sessions and not applies:
                self._warn(f"Closures: row {row} opens nothing; give each room and day its own row")

    def _closures(self) -> Iterator[tuple[bool, int, str, Period, int, int]]:
        def room_or_all(value: Value) -> str:
            if value is None:
                raise InputError(f'write a room, or "{layouts.ALL_ROOMS}"')
            return "" if self._rooms.means_all(value) else self._rooms.known(value)

        for row in self._book.rows(layouts.CLOSURES):
            room, span = self._read(row.cell("Room"), room_or_all), self._span(row)
            sessions = self._read(row.cell("Sessions"), values.sessions) or 0
            if span and room is not None:
                exact = bool(room) and span.end == span.start + 1
                yield exact, -sessions, room, span, sessions, row.number

    def _requests(self, layout: Layout, *columns: str) -> dict[tuple[str, Period], list[int]]:
        """A row for one month takes the place of "each month" there."""
        found: dict[tuple[bool, str, Period], tuple[list[int], Row]] = {}
        for row in self._book.rows(layout):
            cell = row.cell("Specialty")
            if heading(cell.value) in ("total", "sum") and cell.value not in self._specialties:
                continue
            name = self._read(cell, self._specialties.known)
            numbers = [self._read(row.cell(column), values.percent) for column in columns]
            periods, shares = self._periods(row), [it for it in numbers if it is not None]
            specific = fold(str(row.cell("Period").value)) not in _EACH_MONTH
            for period in periods if name and shares == numbers else ():
                earlier, first = found.setdefault((specific, name or "", period), (shares, row))
                if earlier != shares:
                    self._faults.add(
                        cell.place, f"row {first.number} asks otherwise for the same period"
                    )
        in_order = sorted(found.items(), key=lambda item: item[0][0])
        return {(name, period): shares for (_, name, period), (shares, _) in in_order}

    def _repair(self) -> Repair | None:
        caps = []
        for row in self._book.rows(layouts.CAPS):
            name = self._read(row.cell("Specialty"), self._specialties.known) or ""
            most = self._read(row.cell("Room-days"), values.count) or 0
            caps += [Cap(name, most, period) for period in self._periods(row)]
        spans = filter(None, map(self._span, self._book.rows(layouts.FROZEN)))
        frozen = frozenset(day for span in spans for day in self._within_plan(span))
        first = self._settings.changes_first
        if not self._book.rows(layouts.IN_FORCE):
            if caps or frozen:
                self._faults.add(
                    self._name, "Caps and Frozen need the schedule in force, as In force"
                )
            return None
        table = self._book.tables[layouts.IN_FORCE.name]
        rows = listed_schedule(table, self._rooms, self._specialties, self._calendar, self._faults)
        try:
            return Repair(rows.schedule, frozen_days=frozen, caps=tuple(caps), changes_first=first)
        except InputError as error:
            self._faults.add(table.sheet.place, str(error))
            return None

    def _periods(self, row: Row) -> list[Period]:
        def named(value: Value) -> list[Period]:
            if fold(str(value)) in _EACH_MONTH:
                return self._calendar.months(self._last_day)
            if fold(str(value)) in _WHOLE_PLAN:
                return [Period(1, max(self._last_day, 1) + 1)]
            if value is not None and (month := self._calendar.month(value)):
                return [month]
            raise InputError(
                f'expected "{layouts.EACH_MONTH}", "{layouts.WHOLE_PLAN}" or a month such as '
                f"2027-01, and found {values.shown(value)}; for other days fill in From and To"
            )

        if row.cell("From").value is None and row.cell("To").value is None:
            return self._read(row.cell("Period"), named) or []
        if row.cell("Period").value is not None:
            self._faults.add(row.cell("Period").place, "fill in either Period, or From and To")
        elif row.cell("To").value is None:
            self._faults.add(row.cell("To").place, "write the period's last day under To")
        return [span] if (span := self._span(row)) else []

    def _span(self, row: Row) -> Period | None:
        first = last = self._read(row.cell("From"), self._calendar.day)
        if row.cell("To").value is not None:
            last = self._read(row.cell("To"), self._calendar.day)
        if first is None or last is None:
            return None
        if first > last:
            self._faults.add(row.cell("To").place, "this day is before the one under From")
            return None
        return Period(first, last + 1)

    def _within_plan(self, span: Period) -> range:
        return range(max(span.start, 1), min(span.end, self._last_day + 1))
