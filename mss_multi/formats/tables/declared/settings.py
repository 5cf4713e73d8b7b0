"""Settings: the plan's days, and what fits no other table."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import date
from typing import NamedTuple

from mss_multi.formats.tables import values
from mss_multi.formats.tables.columns import NOTE
from mss_multi.formats.tables.dates import Calendar
from mss_multi.formats.tables.layouts import (
    NONE,
    Column,
    Content,
    Draft,
    Entry,
    Layout,
    Rows,
    plain,
)
from mss_multi.formats.tables.lists import day_cell
from mss_multi.formats.tables.sheet import Faults, Sheet, Table, Value, fold
from mss_multi.formats.versions import LATEST, format_of
from mss_multi.model import MAX_DAY, InputError, Instance
from mss_multi.model.wording import counted


class Setting(NamedTuple):
    name: str
    parse: Callable[[Draft, Value], object]
    write: Callable[[Instance], Iterable[Content]] = lambda _: ()
    """A value for each row to be written."""
    field: str = ""
    """The instance's field for the value. Other tables find every setting in `Draft.settings`."""


def _first_day(draft: Draft, value: Value) -> int:
    # A stand-in, so that a fault in this cell is not reported again at every other date.
    draft.calendar.first_date = date(2000, 1, 1)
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
    if FIRST_DAY.name in draft.settings:
        draft.calendar.refuse_day_of_month(value)
        if not 1 <= day <= MAX_DAY:
            raise InputError(f"the plan must run for 1 to {MAX_DAY:,} days from its first day")
        draft.last_day = min(day, draft.horizon)
    return day


def _cycle(value: Value) -> int | None:
    """A bare number is refused: 2 could be days or weeks."""
    text = fold(str(value)).removeprefix("every ")
    if value is None or text == NONE:
        return None
    text = {"weekly": "week", "fortnightly": "2 weeks", "fortnight": "2 weeks"}.get(text, text)
    if not (found := re.fullmatch(r"(\d{0,9}) ?(day|week)s?", text)):
        raise InputError(
            f'expected weeks or days, such as "2 weeks" or "10 days", '
            f"and found {values.shown(value)}"
        )
    days = int(found[1] or 1) * (7 if found[2] == "week" else 1)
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
    return list(dict.fromkeys([*instance.assignable, *asked]))


def _unusual_s_max(instance: Instance) -> set[int]:
    return {instance.s_max} - {max(n for room in instance.rooms for _, n in room.open_days)}


FIRST_DAY = Setting("First day", _first_day, lambda instance: [day_cell(instance, 1)])
LAST_DAY = Setting("Last day", _last_day, lambda instance: [day_cell(instance, instance.last_day)])
MAY_STAY_EMPTY = Setting("Sessions may stay empty", plain(values.mark))
CYCLE = Setting("Cycle", plain(_cycle), _cycle_cells, field="cycle")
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
)
TIMETABLE_IN_FORCE = Setting("Timetable is in force", plain(values.mark))
VERSION = Setting("Format", plain(values.whole), lambda instance: [format_of(instance)])
_ALL = (
    *(FIRST_DAY, LAST_DAY, MAY_STAY_EMPTY, CYCLE, NO_SHARE, S_MAX),
    *(CHANGES_FIRST, TIMETABLE_IN_FORCE, VERSION),
)

_NAME = Column("Setting", plain(values.Names((setting.name for setting in _ALL), "setting").known))
VALUE = Column("Value", lambda _, value: value)
_DATED = {"Value", "From", "To", "Day", "Days", "Date", "Period"}


def rows_of(draft: Draft, setting: Setting) -> list[Entry]:
    return [entry for entry in draft.entries(SETTINGS) if entry[_NAME] == setting.name]


def last_day_place(draft: Draft) -> str:
    return f"{rows_of(draft, LAST_DAY)[0].cell(VALUE).place} ({LAST_DAY.name})"


STRICT_SINCE = 3
"""From this stated format, what looks withdrawn or like a remark is never taken as data."""


def stated_format(sheet: Sheet) -> int:
    """Ahead of the reading, which reports a fault in this cell."""
    for row in Table.find(sheet, SETTINGS.headers) or ():
        if fold(str(row.cell(_NAME.name).value)) == fold(VERSION.name):
            return Faults().read(row.cell(VALUE.name), values.whole) or LATEST
    return LATEST


def _read_settings(draft: Draft, entries: Iterable[Entry]) -> None:
    place = draft.tables[SETTINGS].sheet.place
    rows: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if name := entry[_NAME]:
            if rows[name] and name != NO_SHARE.name:
                entry.fault(_NAME, f"{name} is set twice")
            rows[name].append(entry)
    dated = ((table, table.columns.keys() & _DATED) for table in draft.tables.values())
    texts = (row.cell(name).value for table, names in dated for name in names for row in table)
    draft.calendar = Calendar(None if rows[FIRST_DAY.name] else date(2000, 1, 1), texts)
    for setting in _ALL:
        if not rows[setting.name] and setting in (FIRST_DAY, LAST_DAY):
            draft.faults.add(place, f'the setting "{setting.name}" is missing')
        for entry in rows[setting.name][:1]:
            if (value := entry[Column(VALUE.name, setting.parse)]) is not None:
                draft.settings[setting.name] = value
                draft.fields.update({setting.field: value} if setting.field else {})
    if not 1 <= draft.settings.get(VERSION.name, 1) <= LATEST:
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
