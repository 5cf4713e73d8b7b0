"""Wanted, for the sessions or hours that a specialty should get, and Quotas, for any quota."""

import re
from typing import Any

from mss_multi.formats.tables import lists, values
from mss_multi.formats.tables.columns import (
    AT_ONCE,
    EACH_MONTH,
    FROM,
    HALF_DAY,
    NOTE,
    ROOM,
    SOME_ROOMS,
    SOME_SPECIALTIES,
    TO,
    WHOLE_PLAN,
    months_or_plan,
    span,
)
from mss_multi.formats.tables.declared.quota_rows import WEIGHT, WEIGHT_ADVICE, add_quotas
from mss_multi.formats.tables.declared.settings import all_names
from mss_multi.formats.tables.declared.staff import SPECIALTIES
from mss_multi.formats.tables.draft import Draft, Entry
from mss_multi.formats.tables.layouts import Column, Layout, Rows, plain, row_by_row
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.model import InputError, Instance, Period

_UNITS = {
    "session": "sessions",
    "block": "sessions",
    "hour": "hours",
    "h": "hours",
    "minute": "minutes",
    "min": "minutes",
}
_WINDOWS = {
    "slot": "slot",
    "half-day": "slot",
    "day": "day",
    "daily": "day",
    "week": "week",
    "weekly": "week",
    **dict.fromkeys(AT_ONCE, "all"),
}


def _unit(_: Draft, value: Value) -> str:
    if not (unit := _UNITS.get(fold(str(value)).removesuffix("s"))):
        raise InputError(
            f'expected "sessions", "hours" or "minutes", and found {values.shown(value)}'
        )
    return unit


def _window(value: Value) -> str | None:
    return _WINDOWS.get(re.sub("^(each|every|per|a) ", "", fold(str(value))))


_UNIT = Column("Unit", _unit, ("Units",))
_LEAST = Column("At least", plain(values.count), ("Least", "Min", "Minimum"))
_MOST = Column("At most", plain(values.count), ("Most", "Max", "Maximum"))
_RELATIVE = Column("Relative", plain(values.mark))
_RELATIVE_ADVICE = (
    "A wish costs its weight for each session or minute missed; with an x under Relative, for "
    "each hundredth of a percent."
)


def _amounts(entry: Entry) -> dict[str, Any]:
    """The fields of a quota that say how much."""
    unit = entry[_UNIT]
    # Under a unit that is at fault, a fraction is given the benefit of the doubt.
    in_hours = unit == "hours" or (unit is None and entry.has(_UNIT))
    least, most = (
        entry[Column(it.name, plain(values.hours)) if in_hours else it] for it in (_LEAST, _MOST)
    )
    if not entry.has(_LEAST) and not entry.has(_MOST):
        entry.fault(None, "it has no bound; fill in At least, At most or both")
    if least is not None and most is not None and least > most:
        low, high = (entry.cell(it).value for it in (_LEAST, _MOST))
        entry.fault(_LEAST, f"At least ({low}) is above At most ({high})")
    unit = "sessions" if unit in (None, "sessions") else "minutes"
    return {"unit": unit, "least": least, "most": most, "relative": bool(entry[_RELATIVE])}


def _period(draft: Draft, value: Value) -> tuple[str, list[Period]]:
    if window := _window(value):
        return window, []
    return "all", months_or_plan(draft, value, also='"each day", "each week", ')


_PERIOD = Column("Period", _period, ("Per", "Month"))


def _read_wanted(draft: Draft, entry: Entry) -> None:
    names, amounts, stretch = entry[SOME_SPECIALTIES], _amounts(entry), span(entry)
    per, months = entry[_PERIOD] or ("all", [])
    if not any(map(entry.has, (_PERIOD, FROM, TO))):
        entry.fault(_PERIOD, f'write a period, such as "each week" or "{WHOLE_PLAN}"')
    if entry.has(FROM) and not entry.has(TO) and entry.has(_PERIOD):
        draft.warn(f"{entry.place}: From alone is one day; fill in To if the Period repeats")
    days = draft.within_plan(stretch)
    parts = [{"days": [day for day in draft.within_plan(it) if day in days]} for it in months]
    add_quotas(
        draft, entry, names, parts or [{}], days=days if stretch else None, per=per, **amounts
    )


WANTED = Layout(
    "Wanted",
    (SOME_SPECIALTIES, _LEAST, _MOST, _UNIT, _PERIOD, FROM, TO, WEIGHT, _RELATIVE, NOTE),
    required=(SOME_SPECIALTIES, _UNIT),
    advice='How much a specialty gets, in the Unit "sessions" or "hours" (39.4 is fine). As the '
    f'Period write "each day", "each week", "{EACH_MONTH}", "{WHOLE_PLAN}" or a month such as '
    "2027-01; From and To narrow it. Every row counts, in a short week too. "
    f"{WEIGHT_ADVICE} {_RELATIVE_ADVICE}",
    read=row_by_row(_read_wanted),
    other_names=("Amounts",),
    since=2,
)


def _per(_: Draft, value: Value) -> str:
    if not (window := _window(value)):
        raise InputError(
            f'expected "slot", "day", "week" or "all", and found {values.shown(value)}'
        )
    return window


_ROOMS = Column("Rooms", SOME_ROOMS.parse, (ROOM.name, *ROOM.other_names))
_DAYS = Column("Days", lists.days, ("Day", "Dates", "Date", "Weekday", "Weekdays"))
_PER = Column("Per", _per)


def _read_quota(draft: Draft, entry: Entry) -> None:
    names, amounts, per = entry[SPECIALTIES], _amounts(entry), entry[_PER] or "all"
    rooms, days, slots = entry[_ROOMS], entry[_DAYS], entry[HALF_DAY]
    add_quotas(draft, entry, names, rooms=rooms, days=days, slots=slots, per=per, **amounts)


def _write_quotas(instance: Instance) -> Rows:
    names, rooms = all_names(instance), [room.name for room in instance.rooms]
    for quota in instance.quotas:
        yield {
            SPECIALTIES: lists.names_text(quota.specialties, names),
            _ROOMS: lists.names_text(quota.rooms, rooms),
            _DAYS: lists.days_text(instance, quota.days),
            HALF_DAY: lists.slots_text(instance, quota.slots),
            _PER: quota.per,
            _LEAST: quota.least,
            _MOST: quota.most,
            _UNIT: quota.unit,
            WEIGHT: quota.weight,
            _RELATIVE: "x" * quota.relative,
            NOTE: values.note_cell(quota.note),
        }


QUOTAS = Layout(
    "Quotas",
    (SPECIALTIES, _ROOMS, _DAYS, HALF_DAY, _PER, _LEAST, _MOST, _UNIT, WEIGHT, _RELATIVE, NOTE),
    required=(SPECIALTIES,),
    advice="Any other rule: how much these specialties have together of these rooms, days and "
    'half-days (empty for all), Per "slot" (at once), "day", "week" or "all". Put commas between '
    'items. Days are such as "Mon-Fri", "2027-01-04..2027-01-15" or '
    '"Tue in 2027-01-04..2027-02-28". '
    f"The Unit is sessions, hours or minutes. {WEIGHT_ADVICE} {_RELATIVE_ADVICE}",
    read=row_by_row(_read_quota),
    write=_write_quotas,
    other_names=("Quota",),
    since=2,
)
