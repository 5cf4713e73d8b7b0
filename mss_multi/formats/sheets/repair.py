"""In force, Frozen and Caps: a schedule to repair, and the limits on its repair."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from mss_multi.formats.cells import values
from mss_multi.formats.sheets.columns import (
    FROM,
    NOTE,
    PERIOD,
    ROOM,
    SPECIALTY,
    TO,
    periods,
    span,
    span_cells,
)
from mss_multi.formats.sheets.layouts import (
    TIMETABLE_SHEET,
    Column,
    Draft,
    Entry,
    Layout,
    Rows,
    plain,
)
from mss_multi.formats.sheets.lists import day_cell
from mss_multi.formats.sheets.settings import (
    TIMETABLE_IN_FORCE,
    VALUE,
    rows_of,
)
from mss_multi.formats.walls import find_wall, repeated
from mss_multi.formats.walls.dated import HEADERS, listed_schedule, slot_of
from mss_multi.formats.walls.names import ScheduleNames, how_to_define
from mss_multi.formats.walls.remarks import remarks_in_words
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import Cap, InputError, Instance, Repair, Schedule
from mss_multi.model.days import runs

DAY = Column("Day", lambda draft, value: draft.calendar.day(value))
DATE = Column("Date", DAY.parse)
SLOT = Column("Slot", plain(slot_of), HEADERS["Slot"])
_ROOM_DAYS = Column("Room-days", plain(values.count))


def _read_in_force(draft: Draft, entries: Iterable[Entry]) -> None:
    first, has_rows = draft.settings.changes_first, any(entries)
    if draft.settings.timetable_in_force:
        setting = rows_of(draft, TIMETABLE_IN_FORCE)[0]
        if has_rows:
            setting.fault(VALUE, f"{IN_FORCE.name} has a schedule too; keep one")
        placed = _timetable(draft, setting)
        in_force = Schedule(row for row in placed.schedule if row.specialty)
        draft.repair = Repair(in_force, changes_first=first, released=dict(placed.released))
        return
    if not has_rows:
        return
    table = draft.tables[IN_FORCE]
    rows = listed_schedule(
        table, draft.rooms, draft.specialties, draft.owners, draft.calendar, draft.faults
    )
    try:
        draft.repair = Repair(rows.schedule, changes_first=first)
    except InputError as error:
        draft.faults.add(table.sheet.place, str(error))
        draft.repair = Repair(Schedule([]))


def _timetable(draft: Draft, setting: Entry) -> PlacedSchedule:
    """Read the sheet Timetable, and repeat it over the plan."""
    if draft.faults or not (hospital := draft.so_far()):
        return PlacedSchedule(Schedule([]), {})
    names = ScheduleNames.of(hospital)
    if not (wall := draft.timetable and find_wall(draft.timetable, names)):
        setting.fault(
            VALUE,
            f"this needs a sheet {TIMETABLE_SHEET}, with weekdays along one side and "
            "the rooms along the other",
        )
        return PlacedSchedule(Schedule([]), {})
    placed = repeated([wall], hospital)
    for note in placed.notes:
        # Skip the note on how the wall repeats, or it would be shown on every use of the workbook.
        if placed.repetition not in note:
            draft.warn(note)
    if placed.remarks:
        draft.warn(f"{wall.sheet.place}: {remarks_in_words(placed.remarks)}")
    for name, cells in placed.unknown_names(hospital).items():
        draft.warn(f"{cells[0].place}: {names.specialties.complaint(name)}; {how_to_define(name)}")
    return placed


def _limit(draft: Draft, **limits: Any) -> None:
    if repair := draft.repair:
        draft.repair = replace(repair, **limits)
    elif any(limits.values()):
        draft.faults.add(
            draft.name, "Caps and Frozen need the schedule in force; put it on the sheet In force"
        )


def _read_frozen(draft: Draft, entries: Iterable[Entry]) -> None:
    spans = filter(None, map(span, entries))
    _limit(draft, frozen_days={day for period in spans for day in draft.within_plan(period)})


def _read_caps(draft: Draft, entries: Iterable[Entry]) -> None:
    caps = []
    for entry in entries:
        name, most = entry[SPECIALTY] or "", entry[_ROOM_DAYS] or 0
        caps += [Cap(name, most, period) for period in periods(draft, entry)]
    _limit(draft, caps=caps)


def _write_in_force(instance: Instance) -> Rows | None:
    if not instance.repair:
        return None
    return (
        {ROOM: room, DAY: day_cell(instance, day), SLOT: slot, SPECIALTY: specialty}
        for room, day, slot, specialty in instance.repair.in_force
    )


def _write_frozen(instance: Instance) -> Rows | None:
    if not instance.repair:
        return None
    return ({**span_cells(instance, *run)} for run in runs(instance.repair.frozen_days))


def _write_caps(instance: Instance) -> Rows | None:
    if not instance.repair:
        return None
    return (
        {
            SPECIALTY: cap.specialty,
            _ROOM_DAYS: cap.room_days,
            **span_cells(instance, cap.period.start, cap.period.end - 1),
        }
        for cap in instance.repair.caps
    )


IN_FORCE: Layout = Layout(
    "In force",
    (ROOM, DAY, DATE, SLOT, SPECIALTY, NOTE),
    required=(ROOM, SLOT, SPECIALTY),
    advice="The schedule in force, which is to be repaired with few changes.",
    read=_read_in_force,
    write=_write_in_force,
)
FROZEN = Layout(
    "Frozen",
    (FROM, TO, NOTE),
    required=(FROM,),
    advice="Days that keep their assignments.",
    read=_read_frozen,
    one_cell_rows=True,
    write=_write_frozen,
)
CAPS = Layout(
    "Caps",
    (SPECIALTY, _ROOM_DAYS, PERIOD, FROM, TO, NOTE),
    required=(SPECIALTY, _ROOM_DAYS),
    advice="The most room-days on which a specialty may appear in a period.",
    read=_read_caps,
    write=_write_caps,
)
