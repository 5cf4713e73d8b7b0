"""The tables that are read as quotas.

Teams, Absences and Shared staff say who can work when, and Quotas has any other rule. Fixed
sessions and Wanted, in their own modules, build on these columns.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import partial
from typing import Any

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.sheets import lists
from mss_multi.formats.sheets.columns import (
    AT_ONCE,
    FROM,
    HALF_DAY,
    MONTHLY,
    NOTE,
    ROOM,
    SOME_ROOMS,
    SOME_SPECIALTIES,
    SPECIALTY,
    TO,
    WEEK,
    WEEKDAY,
    WHEN,
    WHEN_ADVICE,
    Time,
    chosen_times,
    turns,
    weekday_cells,
)
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, Rows, plain, row_by_row
from mss_multi.formats.sheets.settings import all_names
from mss_multi.model import InputError, Instance, Period, Quota
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.quota import MAX_WEIGHT, chosen_slots

WEIGHT_ADVICE = "With a Weight (1 or more) a row is a wish. Without one, it must hold."


def _weight(_: Draft, value: Value) -> int | None:
    if fold(str(value)) == "must":
        return None
    if values.number(value) is None or not 1 <= values.whole(value) <= MAX_WEIGHT:
        raise InputError(
            f"expected a weight from 1 to {MAX_WEIGHT:,} for a wish, or an empty cell for a rule "
            f"that must hold, and found {values.shown(value)}"
        )
    return values.whole(value)


WEIGHT = Column("Weight", _weight, ("Wish", "Wish weight"))


def add_quotas(
    draft: Draft,
    entry: Entry,
    specialties: Collection[str] | None,
    parts: Iterable[dict[str, Any]] = ({},),
    **shared: Any,
) -> None:
    """Add a row's quotas to the draft, one for each of the `parts`.

    A part has the fields that differ between the quotas. `shared` has the fields common to all.
    """
    shared = {"note": entry.note, "place": entry.place, "weight": entry[WEIGHT], **shared}
    if not entry.sound:
        # Add a harmless wish instead, or Goals would also complain that there are no wishes.
        if shared["weight"] and draft.declared:
            draft.quotas.append(Quota(draft.declared, least=0, weight=1))
        return
    try:
        quotas = [Quota(specialties or (), **{**shared, **part}) for part in parts]
    except InputError as error:
        entry.fault(None, str(error))
        return
    # Drop the parts that select no session. If all do, keep one, so that the row gets a warning.
    if len(quotas) > 1:
        quotas = [quota for quota in quotas if _selects(draft, quota)] or quotas[:1]
    draft.quotas += quotas
    if shared.get("unit") == "minutes":
        draft.checks.append((entry.row.at(0).place, partial(_check_lengths, quotas)))


def _selects(draft: Draft, quota: Quota) -> bool:
    return any(
        quota.slots is None or slot in quota.slots
        for room in (draft.open if quota.rooms is None else quota.rooms)
        for day in (draft.within_plan() if quota.days is None else quota.days)
        for slot in draft.open.get(room, {}).get(day, ())
    )


def _check_lengths(quotas: Iterable[Quota], instance: Instance) -> None:
    for quota in quotas:
        for day, _, minutes in chosen_slots(instance, quota):
            if lacking := [room for room, length in minutes.items() if not length]:
                raise InputError(
                    f'it counts time, but "{min(lacking)}" has no length on '
                    f"{instance.describe(day)}; give it one in Lengths"
                )


def _teams(value: Value) -> int | None:
    return None if value is None else values.sessions(value)


_TEAMS_ON = [Column(day, plain(_teams), (day[:3], day[:4], day[:5])) for day in WEEKDAYS]


def _read_teams(draft: Draft, entry: Entry) -> None:
    names, cells = entry[SOME_SPECIALTIES], [*weekday_cells(draft, entry)]
    limits: dict[tuple[int, tuple[int, ...] | None], set[int]] = defaultdict(set)
    weeks = Time(None, entry[HALF_DAY]).within(draft, entry[WEEK])
    for when, cell in cells:
        teams = entry.read(cell, _teams)
        for days, slots in (time for week in weeks for time in week.within(draft, [when])):
            if teams is not None and days:
                limits[teams, None if slots is None else tuple(slots)].update(days)
    if all(cell.value is None for _, cell in cells):
        draft.warn(f"{entry.place}: it has no number, so it sets no limit")
    parts = [
        {"days": days, "slots": slots, "most": teams}
        for (teams, slots), days in sorted(limits.items(), key=lambda limit: min(limit[1]))
    ]
    add_quotas(draft, entry, names, parts, per="slot")


TEAMS = Layout(
    "Teams",
    (SOME_SPECIALTIES, WEEK, HALF_DAY, *_TEAMS_ON, NOTE),
    required=(SOME_SPECIALTIES, *_TEAMS_ON[:5]),
    advice="How many rooms a specialty can staff at once. 0 means none, and an empty cell no "
    "limit. With a Half-day (morning, afternoon, or a session's number), the row applies only "
    "to that half-day. Where two rows overlap, the lower number applies.",
    read=row_by_row(_read_teams),
    other_names=("Team",),
    since=2,
)


def _read_absence(draft: Draft, entry: Entry) -> None:
    names, times = entry[SOME_SPECIALTIES], chosen_times(draft, entry)
    if not any(map(entry.has, WHEN)):
        entry.fault(None, "say when, under From or Weekday")
    has_dates = entry.has(FROM) or any(it.dates for at in (WEEKDAY, WEEK) for it in entry[at] or ())
    add_quotas(
        draft, entry, names, map(Time._asdict, times), per="slot", most=0, is_leave=has_dates
    )


ABSENCES = Layout(
    "Absences",
    (SOME_SPECIALTIES, FROM, TO, WEEKDAY, WEEK, HALF_DAY, WEIGHT, NOTE),
    required=(SOME_SPECIALTIES,),
    advice="When a specialty or an owner cannot operate at all. If the hospital has owners, an "
    "absence with dates and no Weight is leave, which cancels their lists on those days. "
    f"{WHEN_ADVICE} {WEIGHT_ADVICE}",
    read=row_by_row(_read_absence),
    other_names=("Absence", "Days off"),
    since=2,
)


_NAME = Column("Name", plain(values.note), ("Staff", "Equipment", "Resource"))
SPECIALTIES = Column(
    "Specialties", SOME_SPECIALTIES.parse, (SPECIALTY.name, *SPECIALTY.other_names)
)
_HOW_MANY = Column("How many", plain(values.count), ("Number", "Count", "Available"))


def _read_shared(draft: Draft, entry: Entry) -> None:
    note = ": ".join(filter(None, [entry[_NAME], entry.note]))
    names, most = entry[SPECIALTIES], entry[_HOW_MANY]
    parts = map(Time._asdict, chosen_times(draft, entry))
    add_quotas(draft, entry, names, parts, per="slot", most=most, note=note)


SHARED_STAFF = Layout(
    "Shared staff",
    (_NAME, SPECIALTIES, _HOW_MANY, *WHEN, NOTE),
    required=(SPECIALTIES, _HOW_MANY),
    advice="Staff or equipment that specialties share. Each of their sessions needs one, and How "
    "many says how many are available at once. Put commas between the specialties, or write "
    f'"all". {WHEN_ADVICE} Where two rows overlap, the lower number applies.',
    read=row_by_row(_read_shared),
    other_names=("Shared", "Shared equipment"),
    since=2,
)


_UNITS = {
    "session": "sessions",
    "block": "sessions",
    "list": "sessions",
    "hour": "hours",
    "hr": "hours",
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


def window_named(value: Value) -> str | None:
    return _WINDOWS.get(re.sub("^(each|every|per|a) ", "", fold(str(value))))


UNIT = Column("Unit", _unit, ("Units",))
LEAST = Column("At least", plain(values.count), ("Least", "Min", "Minimum"))
MOST = Column("At most", plain(values.count), ("Most", "Max", "Maximum"))
RELATIVE = Column("Relative", plain(values.mark))
RELATIVE_ADVICE = (
    "A wish costs its weight for each session or minute missed. With an x under Relative, it "
    "costs its weight for each hundredth of a percent missed."
)


def amounts_of(entry: Entry) -> dict[str, Any]:
    """Return the quota's fields `unit`, `least`, `most` and `relative`, as the row gives them."""
    unit = entry[UNIT]
    # An unreadable unit is treated as hours, so that a fraction does not cause a second error.
    in_hours = unit == "hours" or (unit is None and entry.has(UNIT))
    least, most = (
        entry[Column(bound.name, plain(values.hours)) if in_hours else bound]
        for bound in (LEAST, MOST)
    )
    if not entry.has(LEAST) and not entry.has(MOST):
        entry.fault(None, "it has no bound; fill in At least, At most or both")
    if least is not None and most is not None and least > most:
        low, high = (entry.cell(bound).value for bound in (LEAST, MOST))
        entry.fault(LEAST, f"At least ({low}) is above At most ({high})")
    unit = "sessions" if unit in (None, "sessions") else "minutes"
    return {"unit": unit, "least": least, "most": most, "relative": bool(entry[RELATIVE])}


def _per(draft: Draft, value: Value) -> tuple[str, list[Period]]:
    if window := window_named(value):
        return window, []
    if fold(str(value)) in MONTHLY:
        return "all", draft.calendar.months(draft.last_day)
    if not (periods := turns(draft, value)):
        raise InputError(
            'expected "slot", "day", "week", "cycle", "month" or "all", '
            f"and found {values.shown(value)}"
        )
    return "all", periods


def in_each(draft: Draft, periods: Iterable[Period], days: Collection[int]) -> list[dict[str, Any]]:
    """Return the parts for `add_quotas`: one for each period, or one in all if there are none."""
    parts: list[dict[str, Any]] = [
        {"days": [day for day in draft.within_plan(it) if day in days]} for it in periods
    ]
    return parts or [{}]


def warn_of_short_turn(draft: Draft, entry: Entry, period: Value, advice: str) -> None:
    """Warn if the plan has only part of a cycle, but the row asks for a whole cycle's amount."""
    if not entry.sound or not entry.has(LEAST) or window_named(period):
        return
    for turn in turns(draft, period):
        days = draft.within_plan(turn)
        if len(days) < turn.end - turn.start - 2:  # more is missing than a weekend
            draft.warn(
                f"{entry.place}: the plan has only {len(days)} days of the period with "
                f"{draft.calendar.describe(days.start)}, but the row asks for the full amount in "
                f"those days; {advice}"
            )


_ROOMS = Column("Rooms", SOME_ROOMS.parse, (ROOM.name, *ROOM.other_names))
_DAYS = Column("Days", lists.days, ("Day", "Dates", "Date", "Weekday", "Weekdays"))
_PER = Column("Per", _per)


def _read_quota(draft: Draft, entry: Entry) -> None:
    names, amounts = entry[SPECIALTIES], amounts_of(entry)
    per, periods = entry[_PER] or ("all", [])
    rooms, days, slots = entry[_ROOMS], entry[_DAYS], entry[HALF_DAY]
    parts = in_each(draft, periods, draft.within_plan() if days is None else days)
    add_quotas(draft, entry, names, parts, rooms=rooms, days=days, slots=slots, per=per, **amounts)
    if days is None:
        warn_of_short_turn(draft, entry, entry.cell(_PER).value, "narrow it under Days")


def _write_quotas(instance: Instance) -> Rows:
    names, rooms = [*all_names(instance), *instance.owners], [room.name for room in instance.rooms]
    for quota in instance.quotas:
        holders = lists.names_text(quota.specialties, names)
        if any(instance.owners.get(name) in quota.specialties for name in quota.specialties):
            holders = f"{holders},"  # or "Urology, Mr Ash" would be read as Mr Ash alone
        yield {
            SPECIALTIES: holders,
            _ROOMS: lists.names_text(quota.rooms, rooms),
            _DAYS: lists.days_text(instance, quota.days),
            HALF_DAY: lists.slots_text(instance, quota.slots),
            _PER: quota.per,
            LEAST: quota.least,
            MOST: quota.most,
            UNIT: quota.unit,
            WEIGHT: quota.weight,
            RELATIVE: values.mark_cell(quota.relative),
            NOTE: values.note_cell(quota.note),
        }


QUOTAS = Layout(
    "Quotas",
    (SPECIALTIES, _ROOMS, _DAYS, HALF_DAY, _PER, LEAST, MOST, UNIT, WEIGHT, RELATIVE, NOTE),
    required=(SPECIALTIES,),
    advice="Any other rule: how much these specialties have together of these rooms, days and "
    'half-days (empty for all), Per "slot" (at once), "day", "week", "cycle", "month" or "all". '
    "Put commas between items. "
    'Days are such as "Mon-Fri", "2027-01-04..2027-01-15" or '
    '"Tue in 2027-01-04..2027-02-28". '
    f"The Unit is sessions, hours or minutes. {WEIGHT_ADVICE} {RELATIVE_ADVICE}",
    read=row_by_row(_read_quota),
    write=_write_quotas,
    other_names=("Quota",),
    since=2,
)
