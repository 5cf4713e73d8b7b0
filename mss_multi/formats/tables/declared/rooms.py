"""Rooms: the names of the rooms and the specialties, and which room takes which."""

from collections.abc import Iterable, Sequence

from mss_multi.formats.tables import values
from mss_multi.formats.tables.columns import NOTE, ROOM, SPECIALTY
from mss_multi.formats.tables.declared import settings
from mss_multi.formats.tables.draft import Draft, Entry
from mss_multi.formats.tables.layouts import Column, Layout, Rows, headers_of, plain
from mss_multi.formats.tables.sheet import Value, column_names, fold, heading, is_total
from mss_multi.formats.tables.values import Names
from mss_multi.model import Instance

_NEW_ROOM = Column(ROOM.name, plain(values.name), ROOM.other_names)


def _read(draft: Draft, entries: Iterable[Entry]) -> None:
    table = draft.tables[ROOMS]
    rows = ([*cells.values()] for cells in table.sheet.rows.values())
    table.names = {first for first, *others in rows if not _are_sums(others)}
    columns, seen = _specialty_columns(draft), set()
    for entry in entries:
        marked = [
            s for s, at in columns.items() if draft.faults.read(entry.row.at(at), values.mark)
        ]
        if room := entry[_NEW_ROOM]:
            if fold(room) in seen:
                entry.fault(_NEW_ROOM, f'"{room}" has two rows')
            seen.add(fold(room))
            draft.takes[room] = marked
    draft.rooms = Names(draft.takes, "room in Rooms named")
    draft.specialties = Names(columns, "specialty in Rooms named")
    for it in draft.tables.values():
        it.names = Names([*draft.takes, *columns], "name")
    named = Column(settings.VALUE.name, SPECIALTY.parse)
    no_share = {entry[named] for entry in settings.rows_of(draft, settings.NO_SHARE)}
    draft.declared = [name for name in columns if name not in no_share]
    for room in draft.takes if draft.settings.get(settings.MAY_STAY_EMPTY.name) else ():
        draft.allow_empty(room)


def _specialty_columns(draft: Draft) -> dict[str, int]:
    table = draft.tables[ROOMS]
    columns: dict[str, int] = {}
    for cell in table.others:
        name = draft.faults.read(cell, values.name)
        below = [it for row in table if (it := row.at(cell.column).value) is not None]
        if is_total(name) and _are_sums(below):
            continue
        marked = any(fold(str(it)) == "x" for it in below)
        if not name or (heading(name) in column_names(headers_of([NOTE])) and not marked):
            continue
        if fold(name) in map(fold, columns):
            draft.faults.add(cell.place, f'"{name}" has two columns')
        columns[name] = cell.column
    return columns


def _are_sums(cells: Sequence[Value]) -> bool:
    """This tells a total from a room or a specialty that is called so."""
    return bool(cells) and not any(map(values.is_ticked, cells))


def _write(instance: Instance) -> Rows:
    columns = [Column(name, plain(values.mark)) for name in settings.all_names(instance)]
    values.check_distinct(column.name for column in columns)
    values.check_distinct(room.name for room in instance.rooms)
    for room in instance.rooms:
        yield {_NEW_ROOM: room.name, **{it: "x" * (it.name in room.specialties) for it in columns}}


ROOMS: Layout = Layout(
    "Rooms",
    (_NEW_ROOM,),
    required=(_NEW_ROOM,),
    advice="A row for each room and a column for each specialty. "
    "Put an x where the room can take it.",
    read=_read,
    write=_write,
)
