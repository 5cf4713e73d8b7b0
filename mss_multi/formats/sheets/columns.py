"""The columns that several tables share, and what they mean together."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mss_multi.formats.cells import values
from mss_multi.formats.cells.languages import month_of
from mss_multi.formats.cells.sheet import Cell, Content, Value, fold
from mss_multi.formats.cells.table import COMMON_HEADERS, heading
from mss_multi.formats.cells.values import ALL_ROOMS
from mss_multi.formats.sheets import lists
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, plain
from mss_multi.formats.walls.labels import is_person
from mss_multi.formats.when.phrases import When, days_long, parse_all
from mss_multi.model import InputError, Instance, Period
from mss_multi.model.checks import UnknownNameError
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.owners import person_of

EACH_MONTH, WHOLE_PLAN = "each month", "whole plan"
MONTHLY = {EACH_MONTH, "every month", "monthly", "month", "per month"}
AT_ONCE = {WHOLE_PLAN, "all"}
WHEN_ADVICE = (
    "Weekday (Tuesday, Mon-Fri, Tuesday week 1, or 1st and 3rd Monday), From and To (both "
    "included; From alone for one day) and Half-day (morning, afternoon, or a session's number) "
    "say when; left empty, they mean always."
)


def _rooms(draft: Draft, value: Value) -> list[str] | None:
    """Return the rooms that the cell names, or None for all rooms."""
    if value is None:
        raise InputError(f'write a room, or "{ALL_ROOMS}"')
    return None if draft.rooms.means_all(value) else draft.rooms.listed(value)


def _specialties(draft: Draft, value: Value) -> list[str]:
    if value not in draft.specialties and fold(str(value)) in ("all", "all specialties"):
        return draft.declared
    if value not in draft.specialties and (owners := _owners_named(draft, str(value))):
        return owners
    try:
        return draft.specialties.listed(value)
    except UnknownNameError as error:
        if error.is_misspelt or not is_person(str(value)):
            raise
        raise UnknownNameError(f"{error}; give a surgeon a row in the sheet Owners") from None


def _owners_named(draft: Draft, text: str) -> list[str]:
    """Return the owners that a text such as "Urology (Surgeon H)" or "Surgeon H" names.

    A person with several specialties is several owners, and the name alone means all of them.
    """
    if text.endswith(","):  # a final comma marks a list of names: "Urology, Surgeon H,"
        return []
    return [
        owner
        for owner, specialty in draft.owners.items()
        for person in [person_of(owner, specialty)]
        if heading(text) in map(heading, (person, f"{specialty} {person}", f"{person} {specialty}"))
    ]


def turns(draft: Draft, value: Value) -> list[Period]:
    """Return the periods of "each cycle", "each fortnight" or "every 4 weeks", or else []."""
    if re.fullmatch("((each|every|per|a) )?cycle", fold(str(value))):
        if not (length := draft.settings.cycle):
            raise InputError(f'{values.shown(value)} needs a Cycle in Settings, such as "2 weeks"')
    elif not (length := days_long(str(value))) or length % 7:
        return []
    first = 1 if length % 7 else 1 - (1 - draft.week_one) % length
    starts = range(first, max(draft.last_day, 1) + 1, length)
    return [Period(start, start + length) for start in starts]


def months_or_plan(draft: Draft, value: Value, also: str = "") -> list[Period]:
    if fold(str(value)) in MONTHLY:
        return draft.calendar.months(draft.last_day)
    if found := turns(draft, value):
        return found
    if fold(str(value)) in AT_ONCE:
        return [Period(1, max(draft.last_day, 1) + 1)]
    if value is not None and (month := draft.calendar.month(value)):
        return [month]
    if (start := draft.calendar.first_date) and (number := month_of(str(value))):
        months = draft.calendar.months(draft.last_day)
        if len(named := months[(number - start.month) % 12 :: 12]) == 1:
            return named
    raise InputError(
        f'expected {also}"each cycle", "{EACH_MONTH}", "{WHOLE_PLAN}" or a month such as '
        f"2027-01, and found {values.shown(value)}; for other days fill in From and To"
    )


ROOM = Column("Room", lambda draft, value: draft.rooms.known(value), COMMON_HEADERS["Room"])
SOME_ROOMS = Column("Room", _rooms, ROOM.other_names)
SPECIALTY = Column(
    "Specialty", lambda draft, value: draft.specialties.known(value), COMMON_HEADERS["Specialty"]
)
SOME_SPECIALTIES = Column("Specialty", _specialties, SPECIALTY.other_names)
NOTE = Column("Note", plain(values.note), COMMON_HEADERS["Note"])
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
WEEKDAY = Column("Weekday", lists.whens, ("Weekdays", "Day", "Days"))


def _weeks(draft: Draft, value: Value) -> list[When]:
    text = fold(str(value))
    if text in ("all", "both", "every", "each"):
        return [When()]
    bare = re.fullmatch(r"(\d\d?|[a-f])(\W+(and )?(\d\d?|[a-f]))*", text)
    text = f"week {text}" if bare else str(value)
    found = parse_all(text, draft.calendar)
    if not found or any(item.slots for item in found):
        raise InputError(
            'expected weeks such as 1, B, "odd" or "1st and 3rd of the month", '
            f"and found {values.shown(value)}"
        )
    return lists.whens(draft, text)


WEEK = Column("Week", _weeks, ("Weeks", "Week of cycle", "Cycle week"), since=3, shorthand=True)
HALF_DAY = Column("Half-day", plain(lists.slots), ("Half-days", "Slot", "Slots", "AM/PM"), since=2)
WHEN = (WEEKDAY, WEEK, FROM, TO, HALF_DAY)


def span(entry: Entry) -> Period | None:
    """Return the period from From to To. From without To is one day."""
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
    """Return the periods that the row gives, either under Period or under From and To."""
    if not entry.has(FROM) and not entry.has(TO):
        return draft.faults.read(entry.cell(PERIOD), lambda value: PERIOD.parse(draft, value)) or []
    if entry.has(PERIOD):
        entry.fault(PERIOD, "fill in either Period, or From and To")
    elif not entry.has(TO):
        entry.fault(TO, "write the period's last day under To")
    return [found] if (found := span(entry)) else []


class Time(NamedTuple):
    """Days of the plan, and slots. None stands for all."""

    days: list[int] | None
    slots: list[int] | None

    def within(self, draft: Draft, whens: Iterable[When] | None) -> list["Time"]:
        """Narrow this time to what `whens` choose. Each distinct set of slots gives one Time."""
        if whens is None:
            return [self]
        by_slots: dict[frozenset[int], set[int]] = {}
        for when in whens:
            by_slots.setdefault(when.slots, set()).update(draft.days_of(when))
        return [
            Time(
                sorted(days if self.days is None else days.intersection(self.days)),
                sorted(slots if self.slots is None else slots.intersection(self.slots))
                if slots
                else self.slots,
            )
            for slots, days in (by_slots or {frozenset(): set()}).items()
        ]


def chosen_times(draft: Draft, entry: Entry) -> list[Time]:
    """Return the times that the columns Weekday, Week, From, To and Half-day choose together.

    There may be several: "Mon am, Tue pm" gives two.
    """
    weekdays, stretch = entry[WEEKDAY], span(entry)
    if (weekdays or entry[WEEK]) and stretch and not entry.has(TO):
        draft.warn(f"{entry.place}: From alone is one day; fill in To if the Weekday repeats")
    whole = Time([*draft.within_plan(stretch)] if stretch else None, entry[HALF_DAY])
    times = [it for part in whole.within(draft, weekdays) for it in part.within(draft, entry[WEEK])]
    if whole.slots and any(time.slots == [] for time in times):
        entry.fault(HALF_DAY, "another cell of this row names a different half-day")
    return times


def weekday_cells(draft: Draft, entry: Entry) -> Iterator[tuple[When, Cell]]:
    """Yield the row's cells under weekday headings, each with the time that its heading names."""
    for day, name in enumerate(WEEKDAYS):
        if name in entry.row.table.columns:
            yield When(frozenset([day])), entry.row.cell(name)
    for header in entry.row.table.timed:
        for when in draft.faults.read(header, lambda value: lists.whens(draft, value)) or ():
            yield when, entry.row.at(header.column)
