"""How a table of an instance is declared, and the draft that its rows are read into.

Reading, writing and a sheet's help all follow from its `Layout`.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, Generic, NamedTuple, TypeVar

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Cell, Content, Faults, Sheet, Value
from mss_multi.formats.cells.table import Headers, Row, Table
from mss_multi.formats.cells.values import Names
from mss_multi.formats.when.dates import Calendar
from mss_multi.formats.when.phrases import When
from mss_multi.model import (
    EMPTY,
    MAX_DAY,
    InputError,
    Instance,
    Need,
    Period,
    Quota,
    Repair,
    Room,
    Target,
    Ward,
)
from mss_multi.model.checks import UnknownNameError
from mss_multi.model.goals import Goal
from mss_multi.model.quota import FixedList
from mss_multi.model.schedule import Session

GRID_SHEET, TIMETABLE_SHEET = "Schedule", "Timetable"
_REMARK_IN_A_CELL = re.compile(r"\s*\(([^()]*)\)")

Parsed_co = TypeVar("Parsed_co", covariant=True)


@dataclass(frozen=True, eq=False)
class Column(Generic[Parsed_co]):
    name: str
    parse: Callable[["Draft", Value], Parsed_co]
    other_names: tuple[str, ...] = ()
    since: int = 1
    """The first format version that has this column."""
    shorthand: bool = False
    """Whether the reader turns the column into other data, so that written tables lack it."""


Rows = Iterable[Mapping[Column[Any], Content]]


@dataclass(frozen=True, eq=False)
class Layout:
    name: str
    columns: tuple[Column[Any], ...]
    _: KW_ONLY
    required: tuple[Column[Any], ...]
    """The columns that the table must have. An empty cell in any other column is read as None."""
    advice: str
    read: Callable[["Draft", Iterable["Entry"]], None]
    """Puts the rows into the draft. If the table is absent, this is called with no rows."""
    write: Callable[[Instance], Rows | None] = lambda _: ()
    """An instance's rows, or None to leave the table out."""
    other_names: tuple[str, ...] = ()
    since: int = 1
    signature: tuple[Column[Any], ...] = ()
    """A table that has all these headings is read as the latest format, whatever Settings says."""
    one_cell_rows: bool = False
    """Whether a row of one cell is valid data. If so, a remark needs an empty row above it."""

    @property
    def headers(self) -> Headers:
        return headers_of(self.columns)

    def columns_of(self, version: int) -> list[Column[Any]]:
        return [column for column in self.columns if column.since <= version]

    @property
    def file_name(self) -> str:
        return f"{self.name.lower().replace(' ', '_')}.csv"


class Page(NamedTuple):
    layout: Layout
    rows: Sequence[Sequence[Content]]
    """The headings come first."""


def headers_of(columns: Iterable[Column[Any]]) -> Headers:
    return {column.name: column.other_names for column in columns}


def plain(parse: Callable[[Value], Parsed_co]) -> Callable[["Draft", Value], Parsed_co]:
    """Turn a parser of a cell's value into a column's parser, which is also given the draft."""
    return lambda _, value: parse(value)


def row_by_row(
    read: Callable[["Draft", "Entry"], None],
) -> Callable[["Draft", Iterable["Entry"]], None]:
    def read_all(draft: "Draft", entries: Iterable["Entry"]) -> None:
        for entry in entries:
            read(draft, entry)

    return read_all


_Parsed = TypeVar("_Parsed")
Slots = tuple[int, ...]


@dataclass
class Settings:
    """What the sheet Settings says, besides the plan's days."""

    may_stay_empty: bool = False
    cycle: int | None = None
    s_max: int = 0
    changes_first: bool = False
    timetable_in_force: bool = False
    format: int | None = None
    title: str = ""
    has_lettered_weeks: bool = False
    week_one: int | None = None


@dataclass
class Draft:
    """An instance that is being read. Reading goes on after an error, so that all are reported.

    The sheets fill in the fields in the order below. Each sheet may use the fields above its own.
    """

    name: str
    tables: Mapping[Layout, Table]
    faults: Faults
    warn: Callable[[str], None]
    timetable: Sheet | None = None
    horizon: int = MAX_DAY
    """The last day to read. `check_length` lowers it, to try a long plan on its first weeks."""

    # From Settings
    settings: Settings = field(default_factory=Settings)
    calendar: Calendar = field(default_factory=lambda: Calendar(None))
    # From Rooms
    declared: list[str] = field(default_factory=list)
    takes: dict[str, list[str]] = field(default_factory=dict)
    rooms: Names = field(default_factory=lambda: Names((), "room"))
    specialties: Names = field(default_factory=lambda: Names((), "specialty"))
    # From Owners
    owners: dict[str, str] = field(default_factory=dict)
    # From Opening, Closures and Lengths
    opening: dict[str, list[tuple[When, Slots]]] = field(default_factory=dict)
    """By room, the slots that are usually open, and when."""
    open: dict[str, dict[int, Slots]] = field(default_factory=dict)
    """By room and day, the open slots. A number that is skipped is a closed session."""
    closed_by: dict[Session, "Entry"] = field(default_factory=dict)
    closures: dict[Session, str] = field(default_factory=dict)
    minutes: dict[str, dict[int, tuple[int, ...]]] = field(default_factory=dict)
    # From the other sheets, as in `Instance`
    quotas: list[Quota] = field(default_factory=list)
    fixed_lists: list[FixedList] = field(default_factory=list)
    used_minutes: Counter[str] = field(default_factory=Counter)
    targets: list[Target] = field(default_factory=list)
    needs: list[Need] = field(default_factory=list)
    wards: list[Ward] = field(default_factory=list)
    repair: Repair | None = None
    goals: list[Goal] | None = None
    ceilings: dict[str, int] = field(default_factory=dict)
    keeps_lists: bool = False

    checks: list[tuple[str, Callable[[Instance], object]]] = field(default_factory=list)
    """Checks that trace an error of the whole instance to its cell.

    Each is a place and a function that raises InputError. They run only if the instance is refused.
    """
    _chosen: dict[When, list[int]] = field(default_factory=dict)

    @property
    def last_day(self) -> int:
        return min(self.calendar.last_day, self.horizon)

    def entries(self, layout: Layout) -> Iterator["Entry"]:
        if not (table := self.tables.get(layout)):
            return
        lines = [*table.last_lines(), *(() if layout.one_cell_rows else table.section_titles())]
        remarks = {cell.row: cell for cell in lines if self._is_remark(layout, cell)}
        for row in table:
            if row.number in remarks:
                self.skip_remark(remarks[row.number])
            else:
                yield Entry(self, layout, row)

    def _is_remark(self, layout: Layout, cell: Cell) -> bool:
        """Whether a row with a single text is a remark rather than data.

        Text under Note is a remark. So is prose, or text after an empty row, if its column cannot
        parse it and it does not look like a misspelt name.
        """
        stands_apart = cell.row - 1 not in cell.sheet.rows
        is_prose = len(str(cell.value).split()) > 2 and not layout.one_cell_rows
        at = self.tables[layout].columns
        if at.get("Note") == cell.column:
            return True
        for column in layout.columns if stands_apart or is_prose else ():
            if at.get(column.name) == cell.column:
                try:
                    column.parse(self, cell.value)
                except InputError as error:
                    return not (isinstance(error, UnknownNameError) and error.is_misspelt)
        return False

    def skip_remark(self, cell: Cell) -> None:
        self.warn(
            f"{cell.sheet.name}, cell {cell.address}: {values.shown(cell.value)} is taken for a "
            "remark, and skipped"
        )

    @property
    def cycle_weeks(self) -> int:
        """The cycle's length in weeks, or 0 if there is no cycle of whole weeks."""
        days = self.settings.cycle or 0
        return 0 if days % 7 else days // 7

    def days_of(self, when: When) -> list[int]:
        """Return the days of the plan that `when` chooses."""
        if when not in self._chosen:
            self._chosen[when] = self.days_among(when, self.within_plan())
        return self._chosen[when]

    def days_among(self, when: When, days: Iterable[int]) -> list[int]:
        """Return those of the days that `when` chooses. They may lie outside the plan."""
        return when.days(days, self.calendar.first_date, self.cycle_weeks or 1, self.week_one)

    @property
    def week_one(self) -> int:
        """The Monday of week 1 of the cycle, which may be before the plan."""
        day = 1 if self.settings.week_one is None else self.settings.week_one
        return day - self.calendar.weekday(day)

    def rooms_for(self, names: Iterable[str]) -> list[str]:
        """The rooms that take any of these specialties or owners."""
        specialties = {self.owners.get(name, name) for name in names}
        return [room for room, takes in self.takes.items() if specialties.intersection(takes)]

    def usual_slots(self, room: str, day: int) -> Slots:
        """Return the slots that Opening gives the room on a day, which may be outside the plan."""
        opening = self.opening.get(room, ())
        weekday = self.calendar.weekday(day)
        on = (
            slots
            for when, slots in opening
            if weekday in when.weekdays and self.days_among(when, [day])
        )
        return tuple(sorted({slot for slots in on for slot in slots}))

    def within_plan(self, span: Period | None = None) -> range:
        start, end = (span.start, span.end) if span else (1, self.last_day + 1)
        return range(max(start, 1), min(end, self.last_day + 1))

    def allow_empty(self, room: str) -> str:
        """Allow the room to have unused sessions, and return the name that these get."""
        empty = self.specialties.match(EMPTY)
        self.specialties.add(empty)
        self.declared = [name for name in self.declared if name != empty]
        if self.takes[room] and empty not in self.takes[room]:
            self.takes[room].append(empty)
        return empty

    def instance(self) -> Instance:
        try:
            instance = self._built(self.quotas, self.goals, self.ceilings)
        except InputError as error:
            self._run_checks()
            self.faults.raise_any()
            raise InputError(f"{self.name}: {error}") from None
        self.faults.raise_any()
        return instance

    def so_far(self, quotas: Sequence[Quota] | None = None) -> Instance | None:
        """Return an instance of what has been read so far, without goals.

        If that is not a valid instance, return None. `instance` reports the error later.
        """
        try:
            return self._built(quotas or self.quotas, (), {})
        except InputError:
            return None

    def _run_checks(self) -> None:
        if instance := self.so_far([replace(quota, unit="sessions") for quota in self.quotas]):
            for place, check in self.checks:
                try:
                    check(instance)
                except InputError as error:
                    self.faults.add(place, str(error))

    def _built(
        self, quotas: Sequence[Quota], goals: Sequence[Goal] | None, ceilings: Mapping[str, int]
    ) -> Instance:
        def room(name: str, takes: list[str]) -> Room:
            days = self.open.get(name, {}) if takes else {}
            sessions = tuple((day, slots[-1]) for day, slots in days.items() if slots)
            return Room(name, tuple(takes), sessions, tuple(self.minutes.get(name, {}).items()))

        return Instance(
            name=self.name,
            rooms=tuple(room(*pair) for pair in self.takes.items()),
            specialties=tuple(self.declared),
            first_date=self.calendar.first_date,
            owners=self.owners,
            title=self.settings.title,
            has_lettered_weeks=self.settings.has_lettered_weeks,
            week_one=self.settings.week_one,
            keeps_lists=self.keeps_lists,
            s_max=self.settings.s_max,
            cycle=self.settings.cycle,
            closures=self.closures,
            quotas=tuple(quotas),
            fixed_lists=tuple(self.fixed_lists),
            used_minutes=self.used_minutes,
            targets=tuple(self.targets),
            needs=tuple(self.needs),
            wards=tuple(self.wards),
            repair=self.repair,
            goals=None if goals is None else tuple(goals),
            ceilings=ceilings,
        )


class Entry:
    """A row. `entry[column]` is what the cell means, or None if it is empty or at fault."""

    def __init__(self, draft: Draft, layout: Layout, row: Row) -> None:
        self._draft, self._layout, self.row = draft, layout, row
        self.sound = True

    def __getitem__(self, column: Column[_Parsed]) -> _Parsed | None:
        if not self.has(column) and all(
            required.name != column.name for required in self._layout.required
        ):
            return None
        return self.read(self.cell(column), lambda value: self._parse(column, value))

    def _parse(self, column: Column[_Parsed], value: Value) -> _Parsed:
        """Parse a cell. If a name is unknown, try again without any remark in brackets."""
        try:
            return column.parse(self._draft, value)
        except UnknownNameError:
            with suppress(InputError):
                parsed = column.parse(self._draft, name := _REMARK_IN_A_CELL.sub("", str(value)))
                self._draft.warn(
                    f"{self.place}: {values.shown(value)} is read as {name}, and the remark in "
                    "brackets is not applied"
                )
                return parsed
            raise

    def read(self, cell: Cell, parse: Callable[[Value], _Parsed]) -> _Parsed | None:
        # The result is wrapped in a list, because some parsers return None for a valid cell.
        found = self._draft.faults.read(cell, lambda value: [parse(value)])
        self.sound &= found is not None
        return found[0] if found else None

    def cell(self, column: Column[Any]) -> Cell:
        return self.row.cell(column.name)

    def has(self, column: Column[Any]) -> bool:
        return self.cell(column).value is not None

    def fault(self, column: Column[Any] | None, cause: str) -> None:
        self.sound = False
        self._draft.faults.add((self.cell(column) if column else self.row.at(0)).place, cause)

    @property
    def place(self) -> str:
        return f"{self._layout.name}, row {self.row.number}"

    @property
    def note(self) -> str:
        return values.note(self.row.cell("Note").value)
