"""Teams, Absences, Fixed sessions and Shared staff: who can work when. They are read as quotas."""

from collections import defaultdict
from typing import Any

from mss_multi.formats.tables import values
from mss_multi.formats.tables.columns import (
    FROM,
    HALF_DAY,
    NOTE,
    SOME_ROOMS,
    SOME_SPECIALTIES,
    SPECIALTY,
    TO,
    WEEKDAY,
    WHEN,
    WHEN_ADVICE,
    chosen_days,
)
from mss_multi.formats.tables.declared.quota_rows import WEIGHT, WEIGHT_ADVICE, add_quotas
from mss_multi.formats.tables.draft import Draft, Entry
from mss_multi.formats.tables.layouts import WEEKDAYS, Column, Layout, plain, row_by_row
from mss_multi.model.wording import listed

_TEAMS_ON = [
    Column(
        day,
        lambda _, value: None if value is None else values.sessions(value),
        (day[:3], day[:4], day[:5]),
    )
    for day in WEEKDAYS
]


def _read_teams(draft: Draft, entry: Entry) -> None:
    names, slots = entry[SOME_SPECIALTIES], entry[HALF_DAY]
    week, days = [entry[column] for column in _TEAMS_ON], defaultdict(list)
    for day in draft.within_plan():
        if (teams := week[draft.weekday(day)]) is not None:
            days[teams].append(day)
    if not any(map(entry.has, _TEAMS_ON)):
        draft.warn(f"{entry.place}: it has no number, so it sets no limit")
    parts = [{"days": its, "most": teams} for teams, its in days.items()]
    add_quotas(draft, entry, names, parts, slots=slots, per="slot")


TEAMS = Layout(
    "Teams",
    (SOME_SPECIALTIES, HALF_DAY, *_TEAMS_ON, NOTE),
    required=(SOME_SPECIALTIES, *_TEAMS_ON[:5]),
    advice="How many rooms a specialty can staff at once. 0 means none, and an empty cell no "
    "limit. With a Half-day (morning, afternoon, or a session's number), the row is for that "
    "alone. Where two rows meet, the lower number holds.",
    read=row_by_row(_read_teams),
    other_names=("Team",),
    since=2,
)


def _read_absence(draft: Draft, entry: Entry) -> None:
    names, days, slots = entry[SOME_SPECIALTIES], chosen_days(draft, entry), entry[HALF_DAY]
    if not any(map(entry.has, WHEN)):
        entry.fault(None, "say when, under From or Weekday")
    add_quotas(draft, entry, names, days=days, slots=slots, per="slot", most=0)


ABSENCES = Layout(
    "Absences",
    (SOME_SPECIALTIES, FROM, TO, WEEKDAY, HALF_DAY, WEIGHT, NOTE),
    required=(SOME_SPECIALTIES,),
    advice=f"When a specialty cannot operate at all. {WHEN_ADVICE} {WEIGHT_ADVICE}",
    read=row_by_row(_read_absence),
    other_names=("Absence", "Days off"),
    since=2,
)


def _read_fixed(draft: Draft, entry: Entry) -> None:
    rooms, names = entry[SOME_ROOMS], entry[SOME_SPECIALTIES]
    days, slots = chosen_days(draft, entry), entry[HALF_DAY]
    parts: list[dict[str, Any]] = []
    for room in (draft.takes if rooms is None else rooms) if entry.sound else ():
        if names and not {*names} & {*draft.takes[room]}:
            entry.fault(
                SOME_SPECIALTIES, f'"{room}" does not take {listed(names)}; mark it in Rooms'
            )
        its, usable = draft.open.get(room, {}), defaultdict(list)
        for day in its if days is None else days:
            for slot in its.get(day, ()):
                if slots is None or slot in slots:
                    usable[slot].append(day)
        parts += ({"rooms": [room], "days": on, "slots": [at]} for at, on in usable.items())
    add_quotas(draft, entry, names, parts or [{"days": ()}], per="slot", least=1)


FIXED_SESSIONS = Layout(
    "Fixed sessions",
    (SOME_ROOMS, *WHEN, SOME_SPECIALTIES, WEIGHT, NOTE),
    required=(SOME_ROOMS, SOME_SPECIALTIES),
    advice="Sessions that belong to a specialty. Closed sessions are skipped, but absences are "
    f"not. {WHEN_ADVICE} {WEIGHT_ADVICE}",
    read=row_by_row(_read_fixed),
    other_names=("Fixed", "Fixed session", "Pinned sessions"),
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
    days, slots = chosen_days(draft, entry), entry[HALF_DAY]
    add_quotas(draft, entry, names, days=days, slots=slots, per="slot", most=most, note=note)


SHARED_STAFF = Layout(
    "Shared staff",
    (_NAME, SPECIALTIES, _HOW_MANY, *WHEN, NOTE),
    required=(SPECIALTIES, _HOW_MANY),
    advice="Staff or equipment of which each session of these specialties takes one, and how many "
    f'there are at once. Put commas between the specialties, or write "all". {WHEN_ADVICE} '
    "Where two rows meet, the lower number holds.",
    read=row_by_row(_read_shared),
    other_names=("Shared", "Shared equipment"),
    since=2,
)
