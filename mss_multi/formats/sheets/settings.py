"""Settings: the plan's days, and what fits no other table."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import date
from typing import NamedTuple

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Content, Faults, Sheet, Value, fold
from mss_multi.formats.cells.table import Table
from mss_multi.formats.cells.values import NONE
from mss_multi.formats.sheets.columns import NOTE
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, Rows, plain
from mss_multi.formats.sheets.lists import day_cell
from mss_multi.formats.versions import LATEST, format_of
from mss_multi.formats.when.dates import Calendar
from mss_multi.formats.when.phrases import days_long
from mss_multi.model import MAX_DAY, InputError, Instance
from mss_multi.model.checks import UnknownNameError
from mss_multi.model.wording import counted

_STAND_IN = date(1600, 1, 3)
"""Stands in for an invalid First day, so that the other dates do not cause errors too."""


class Setting(NamedTuple):
    name: str
    parse: Callable[[Draft, Value], object]
    write: Callable[[Instance], Iterable[Content]] = lambda _: ()
    """A value for each row to be written."""
    field: str = ""
    """Where in `Settings` the value goes."""


def _first_day(draft: Draft, value: Value) -> int:
    first = draft.calendar.to_date(value)
    if not first and values.number(value) != 1:
        raise InputError(
            "expected a date such as 2027-01-04, or 1 for a plan without dates, "
            f"and found {values.shown(value)}"
        )
    draft.calendar.first_date = first
    return 1


def _last_day(draft: Draft, value: Value) -> int:
    day = draft.calendar.day(value)
    if draft.calendar.first_date != _STAND_IN:
        draft.calendar.refuse_day_of_month(value)
        if not 1 <= day <= MAX_DAY:
            raise InputError(f"the plan must run for 1 to {MAX_DAY:,} days from its first day")
        draft.calendar.last_day = day
    return day


def _week_one(draft: Draft, value: Value) -> int | None:
    """Return the day of "Week 1 starts". A date is ignored if the plan has no dates."""
    if value is None or (not draft.calendar.first_date and draft.calendar.to_date(value)):
        return None
    return draft.calendar.whole_day(value)


def _cycle(value: Value) -> int | None:
    """Return the cycle in days. A bare number is refused, because 2 could be days or weeks."""
    if value is None or fold(str(value)) == NONE:
        return None
    if (days := days_long(str(value))) is None:
        raise InputError(
            f'expected weeks or days, such as "2 weeks" or "10 days", '
            f"and found {values.shown(value)}"
        )
    if not 1 <= days <= MAX_DAY:
        raise InputError(f"the cycle must be 1 to {MAX_DAY:,} days long")
    return days


def _cycle_cells(instance: Instance) -> list[str]:
    days = instance.cycle
    if not days:
        return []
    return [(counted(days, "day") if days % 7 else counted(days // 7, "week")).replace(",", "")]


def all_names(instance: Instance) -> list[str]:
    """Every specialty that the tables mention."""
    caps = instance.repair.caps if instance.repair else ()
    asked = [request.specialty for request in (*instance.requests, *caps)]
    return [it for it in dict.fromkeys([*instance.assignable, *asked]) if it not in instance.owners]


def _unusual_s_max(instance: Instance) -> set[int]:
    return {instance.s_max} - {max(n for room in instance.rooms for _, n in room.open_days)}


FIRST_DAY = Setting("First day", _first_day, lambda instance: [day_cell(instance, 1)])
LAST_DAY = Setting("Last day", _last_day, lambda instance: [day_cell(instance, instance.last_day)])
MAY_STAY_EMPTY = Setting("Sessions may stay empty", plain(values.mark), field="may_stay_empty")
CYCLE = Setting("Cycle", plain(_cycle), _cycle_cells, field="cycle")
WEEK_ONE = Setting(
    "Week 1 starts",
    _week_one,
    lambda instance: [] if instance.week_one is None else [day_cell(instance, instance.week_one)],
    field="week_one",
)
TITLE = Setting(
    "Title", plain(values.note), lambda instance: filter(None, [instance.title]), field="title"
)
LETTERED = Setting(
    "Weeks have letters",
    plain(values.mark),
    lambda instance: ["yes"] if instance.has_lettered_weeks else [],
    field="has_lettered_weeks",
)
NO_SHARE = Setting(
    "No share",
    plain(values.name),
    lambda instance: [name for name in all_names(instance) if name not in instance.specialties],
)
S_MAX = Setting("Session ids a day", plain(values.count), _unusual_s_max, field="s_max")
CHANGES_FIRST = Setting(
    "Fewest changes first",
    plain(values.mark),
    lambda instance: ["yes"] if instance.repair and instance.repair.changes_first else [],
    field="changes_first",
)
TIMETABLE_IN_FORCE = Setting(
    "Timetable is in force", plain(values.mark), field="timetable_in_force"
)
VERSION = Setting("Format", plain(values.whole), lambda instance: [format_of(instance)], "format")
_ALL = (
    *(FIRST_DAY, LAST_DAY, MAY_STAY_EMPTY, CYCLE, WEEK_ONE, LETTERED, TITLE),
    *(NO_SHARE, S_MAX, CHANGES_FIRST, TIMETABLE_IN_FORCE, VERSION),
)

_NAMES = values.Names((setting.name for setting in _ALL), "setting")


def _setting(value: Value) -> str:
    """Return the setting's name.

    A misspelt name is an error. A name that resembles no setting is returned unchanged, and is
    later ignored with a warning.
    """
    try:
        return _NAMES.known(value)
    except UnknownNameError as error:
        if error.is_misspelt:
            raise
        return values.name(value)


_NAME = Column("Setting", plain(_setting))
VALUE = Column("Value", lambda _, value: value)
_DATED = {"Value", "From", "To", "Day", "Days", "Date", "Period"}


def rows_of(draft: Draft, setting: Setting) -> list[Entry]:
    return [entry for entry in draft.entries(SETTINGS) if entry[_NAME] == setting.name]


def last_day_place(draft: Draft) -> str:
    return f"{rows_of(draft, LAST_DAY)[0].cell(VALUE).place} ({LAST_DAY.name})"


def is_strict(draft: Draft) -> bool:
    """Whether Settings states format 3 or later.

    If so, struck-through cells are refused, and a row of Wards that looks like a remark is skipped.
    """
    return (draft.settings.format or 0) >= 3


def stated_format(sheet: Sheet) -> int:
    """Return the Format in Settings, which is needed before the sheets are read.

    If it is missing or invalid, return the latest. An invalid value is reported later.
    """
    for row in Table.find(sheet, SETTINGS.headers) or ():
        if fold(str(row.cell(_NAME.name).value)) == fold(VERSION.name):
            return Faults().read(row.cell(VALUE.name), values.whole) or LATEST
    return LATEST


def _read_settings(draft: Draft, entries: Iterable[Entry]) -> None:
    place = draft.tables[SETTINGS].sheet.place
    rows: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if (name := entry[_NAME]) and name not in _NAMES:
            draft.warn(f'{entry.place}: "{name}" is not a setting, and is ignored')
        elif name:
            if rows[name] and name != NO_SHARE.name:
                entry.fault(_NAME, f"{name} is set twice")
            rows[name].append(entry)
    dated = ((table, table.columns.keys() & _DATED) for table in draft.tables.values())
    texts = (row.cell(name).value for table, names in dated for name in names for row in table)
    draft.calendar = Calendar(_STAND_IN, texts)
    for setting in _ALL:
        if not rows[setting.name] and setting in (FIRST_DAY, LAST_DAY):
            draft.faults.add(place, f'the setting "{setting.name}" is missing')
        for entry in rows[setting.name][:1]:
            if (value := entry[Column(VALUE.name, setting.parse)]) is not None and setting.field:
                setattr(draft.settings, setting.field, value)
    if draft.settings.format not in (None, *range(1, LATEST + 1)):
        raise InputError(f"{place}: it was written by a later release; upgrade mss-multi")


def _write_settings(instance: Instance) -> Rows:
    return (
        {_NAME: setting.name, VALUE: value} for setting in _ALL for value in setting.write(instance)
    )


SETTINGS: Layout = Layout(
    "Settings",
    (_NAME, VALUE, NOTE),
    required=(_NAME, VALUE),
    advice="The first and the last day of the plan. Write dates as 2027-01-04.",
    read=_read_settings,
    write=_write_settings,
    one_cell_rows=True,
)
