"""The layout with a row for each session or block: a room, a weekday, a time and a specialty."""

import re

from mss_multi.formats.cells.sheet import Sheet
from mss_multi.formats.cells.table import COMMON_HEADERS, Row, Table
from mss_multi.formats.cells.values import shown
from mss_multi.formats.walls.labels import (
    NOTHING,
    ROOM_WORDS,
    Heading,
    Labels,
    Vocabulary,
    heads_owners,
    heads_sessions,
    is_note,
)
from mss_multi.formats.walls.placement import NOT_A_TIME, Box, Placement

HEADERS = {
    "Room": (*COMMON_HEADERS["Room"], *ROOM_WORDS, "OP-Saal"),
    "Specialty": (
        *COMMON_HEADERS["Specialty"],
        *("Service", "Spécialité", "Specialità", "Especialidad", "Especialidade"),
        *("Fach", "Fachgebiet", "Fachabteilung", "Abteilung"),
    ),
    "Weekday": (
        *("Day", "Days", "Weekdays", "Day of week", "Day of the week", "When"),
        *("Jour", "Giorno", "Día", "Tag", "Wochentag"),
    ),
    "Start": (
        "Start time",
        "From",
        "Begin",
        "Starts",
        "Début",
        "Inizio",
        "Inicio",
        "Beginn",
        "Von",
    ),
    "End": (
        *("End time", "To", "Finish", "Finish time", "Until", "Ends"),
        *("Fin", "Fine", "Fim", "Ende", "Bis"),
    ),
    "Date": (),
}


def as_list(sheet: Sheet, vocabulary: Vocabulary, _: Labels) -> Placement | None:
    table = Table.find(sheet, HEADERS)
    if not table or not {"Room", "Weekday", "Specialty"} <= table.columns.keys():
        return None
    table.names = vocabulary.names.rooms
    weekdays = (vocabulary.time(str(row.cell("Weekday").value)) for row in table)
    if "Date" in table.columns or not any(labels.has_day for labels in weekdays):
        return None

    placement, title, above = Placement(), NOTHING, NOTHING
    unused_titles = {
        cell: vocabulary.heading(cell.value).of_block
        for cell in sheet.cells()
        if cell.row < table.header_row
    }
    for row in table:
        values = sheet.rows[row.number]
        first = row.at(min(values))
        if len(set(values.values())) == 1 and first.value not in vocabulary.names.specialties:
            unused_titles[first] = vocabulary.heading(first.value, table.above(first).value)
            continue
        for cell, heading in unused_titles.items():
            title = heading.labels.under(title)
            if heading.labels != NOTHING:
                placement.headings[cell] = heading
        unused_titles = {}
        labels = _labels(row, vocabulary, placement).under(title, above)
        above = Labels(labels.room, labels.weekdays)  # a blank is the room or weekday above
        if labels.room and labels.has_day:
            placement.boxes.append(Box(box := row.cell("Specialty"), labels))
            for cell in (it for it in map(row.at, values) if heads_owners(table.above(it).value)):
                placement.surgeons[box] = cell
        elif first not in placement.faults:
            placement.add_fault(first, "its row lacks a room or a weekday")
    return placement


def _labels(row: Row, vocabulary: Vocabulary, placement: Placement) -> Labels:
    table, labels = row.table, _hours(row, vocabulary, placement)
    done = {table.columns.get(name) for name in ("Specialty", "Start", "End")}
    for cell in map(row.at, sorted(table.sheet.rows[row.number].keys() - done)):
        if is_note(under := table.above(cell).value):
            continue
        heading = vocabulary.heading(cell.value, under)
        is_room = cell.column == table.columns["Room"]
        if is_room and not heading.labels.room:
            placement.add_fault(cell, vocabulary.names.rooms.complaint(str(cell.value)))
        elif heading.labels != NOTHING and (is_room or not heading.labels.room):
            labels = heading.labels.under(labels)
            placement.headings |= {cell: heading, table.above(cell): Heading()}
        elif cell.column == table.columns["Weekday"] or (
            heads_sessions(under) and labels.slot is None
        ):
            placement.add_fault(cell, f"{shown(cell.value)} {NOT_A_TIME}")
    for cell in map(row.at, table.sheet.rows[row.number]):  # a later column may have overruled it
        if cell in placement.headings and not placement.headings[cell].labels.agrees_with(labels):
            del placement.headings[cell]
    return labels


def _hours(row: Row, vocabulary: Vocabulary, placement: Placement) -> Labels:
    cells = [cell for cell in map(row.cell, ("Start", "End")) if cell.value is not None]
    text = "-".join(re.sub(r"^(\d\d?)$", r"\1:00", str(cell.value).strip()) for cell in cells)
    labels = Labels(slot=vocabulary.time(text).slot)
    if cells and labels.slot is None:
        placement.add_fault(cells[0], f"{shown(text)} {NOT_A_TIME}")
    placement.headings |= dict.fromkeys(cells, Heading(labels))
    return labels
