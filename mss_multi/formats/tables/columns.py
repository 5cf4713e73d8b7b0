"""The columns that several tables share, and what they mean together."""

from mss_multi.formats.tables import lists, values
from mss_multi.formats.tables.languages import month_of
from mss_multi.formats.tables.layouts import Column, Content, Draft, Entry, plain
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.formats.tables.values import ALL_ROOMS
from mss_multi.model import InputError, Instance, Period

EACH_MONTH, WHOLE_PLAN = "each month", "whole plan"
MONTHLY = {EACH_MONTH, "every month", "monthly", "month", "per month"}
AT_ONCE = {WHOLE_PLAN, "all"}
WHEN_ADVICE = (
    "Weekday (Tuesday, or Mon-Fri), From and To (both included; From alone for one day) and "
    "Half-day (morning, afternoon, or a session's number) say when; left empty, they mean always."
)


def _rooms(draft: Draft, value: Value) -> list[str] | None:
    """None stands for all."""
    if value is None:
        raise InputError(f'write a room, or "{ALL_ROOMS}"')
    return None if draft.rooms.means_all(value) else lists.names(draft.rooms, value)


def _specialties(draft: Draft, value: Value) -> list[str]:
    if value not in draft.specialties and fold(str(value)) in ("all", "all specialties"):
        return draft.declared
    return lists.names(draft.specialties, value)


def months_or_plan(draft: Draft, value: Value, also: str = "") -> list[Period]:
    if fold(str(value)) in MONTHLY:
        return draft.calendar.months(draft.last_day)
    if fold(str(value)) in AT_ONCE:
        return [Period(1, max(draft.last_day, 1) + 1)]
    if value is not None and (month := draft.calendar.month(value)):
        return [month]
    if (start := draft.calendar.first_date) and (number := month_of(str(value))):
        months = draft.calendar.months(draft.last_day)
        if len(named := months[(number - start.month) % 12 :: 12]) == 1:
            return named
    raise InputError(
        f'expected {also}"{EACH_MONTH}", "{WHOLE_PLAN}" or a month such as 2027-01, '
        f"and found {values.shown(value)}; for other days fill in From and To"
    )


ROOM = Column(
    "Room",
    lambda draft, value: draft.rooms.known(value),
    ("Rooms", "Theatre", "Theater", "Operating room", "OR"),
)
SOME_ROOMS = Column("Room", _rooms, ROOM.other_names)
SPECIALTY = Column(
    "Specialty",
    lambda draft, value: draft.specialties.known(value),
    ("Speciality", "Specialties", "Specialities", "Department"),
)
SOME_SPECIALTIES = Column("Specialty", _specialties, SPECIALTY.other_names)
NOTE = Column(
    "Note", plain(values.note), ("Notes", "Comment", "Comments", "Reason", "Remark", "Remarks")
)
FROM = Column(
    "From",
    lambda draft, value: draft.calendar.whole_day(value),
    ("First", "First day", "Date", "Start", "Start date", "Begin", "From date", "Date from"),
)
TO = Column(
    "To",
    lambda draft, value: draft.calendar.whole_day(value, is_last=True),
    ("Last", "Last day", "Until", "Till", "Through", "End", "End date", "To date", "Date to"),
)
PERIOD = Column("Period", months_or_plan, ("Month",))
WEEKDAY = Column("Weekday", plain(lists.weekdays), ("Weekdays", "Day", "Days"))
HALF_DAY = Column("Half-day", plain(lists.slots), ("Half-days", "Slot", "Slots", "AM/PM"), since=2)
WHEN = (WEEKDAY, FROM, TO, HALF_DAY)


def span(entry: Entry) -> Period | None:
    """From and To, or From alone for one day."""
    first = entry[FROM]
    last = entry[TO] if entry.has(TO) else first
    if entry.has(TO) and not entry.has(FROM) and entry.sound:
        entry.fault(FROM, "write the first day under From")
    if first is None or last is None:
        return None
    if first > last:
        entry.fault(TO, "this day is before the one under From")
        return None
    return Period(first, last + 1)


def span_cells(instance: Instance, first: int, last: int) -> dict[Column[int], Content]:
    return {FROM: lists.day_cell(instance, first), TO: lists.day_cell(instance, last)}


def periods(draft: Draft, entry: Entry) -> list[Period]:
    """Period, or else From and To."""
    if not entry.has(FROM) and not entry.has(TO):
        return draft.faults.read(entry.cell(PERIOD), lambda value: PERIOD.parse(draft, value)) or []
    if entry.has(PERIOD):
        entry.fault(PERIOD, "fill in either Period, or From and To")
    elif not entry.has(TO):
        entry.fault(TO, "write the period's last day under To")
    return [found] if (found := span(entry)) else []


def chosen_days(draft: Draft, entry: Entry) -> list[int] | None:
    """The plan's days that Weekday, From and To choose. None stands for all."""
    weekdays, stretch = entry[WEEKDAY], span(entry)
    if weekdays is None and stretch is None:
        return None
    if weekdays and stretch and not entry.has(TO):
        draft.warn(f"{entry.place}: From alone is one day; fill in To if the Weekday repeats")
    days = draft.within_plan(stretch)
    return [day for day in days if weekdays is None or draft.weekday(day) in weekdays]
