"""A timetable with a row for each session or block: a room, a weekday, a time and a specialty."""

import re

from mss_multi.formats.tables.columns import ROOM, SPECIALTY
from mss_multi.formats.tables.layouts import headers_of
from mss_multi.formats.tables.schedules import ScheduleNames
from mss_multi.formats.tables.sheet import Cell, Row, Sheet, Table
from mss_multi.formats.tables.values import shown
from mss_multi.formats.tables.wall_labels import (
    NOTHING,
    Labels,
    Vocabulary,
    heads_times,
    is_harmless,
    is_note,
)
from mss_multi.formats.tables.wall_layout import NOT_A_TIME, Box, Wall
from mss_multi.model import InputError

_HEADERS = {
    **headers_of([ROOM, SPECIALTY]),
    "Weekday": ("Day", "Days", "Weekdays", "Day of week", "Day of the week", "When"),
    "Start": ("Start time", "From", "Begin", "Starts"),
    "End": ("End time", "To", "Finish", "Finish time", "Until", "Ends"),
    "Date": (),
}


def find_list(sheet: Sheet, names: ScheduleNames) -> Wall | None:
    table = Table.find(sheet, _HEADERS)
    if not table or not {"Room", "Weekday", "Specialty"} <= table.columns.keys():
        return None
    if "Date" in table.columns:
        return None
    table.names = names.rooms
    vocabulary = Vocabulary(names, (value for row in sheet.rows.values() for value in row.values()))
    if not any(vocabulary.time(str(row.cell("Weekday").value)).has_day for row in table):
        return None
    return _Listing(table, vocabulary).wall


class _Listing:
    def __init__(self, table: Table, vocabulary: Vocabulary) -> None:
        self._table, self._vocabulary = table, vocabulary
        self.wall = Wall(vocabulary)
        title = above = NOTHING
        for number, values in table.sheet.rows.items():
            if number < table.header_row:
                for column in values:
                    title = self._labels(Cell(table.sheet, number, column)).of_block.under(title)
        for row in table:
            values = table.sheet.rows[row.number]
            first = row.at(min(values))
            if len(set(values.values())) == 1 and first.value not in vocabulary.names.specialties:
                if (divider := self._labels(first)) == NOTHING:
                    self.wall.notes.append(first)
                title = divider.under(title)
                continue
            # A blank room or weekday is that of the row above.
            labels = self._read(row).under(title, above)
            above = Labels(labels.room, labels.weekdays)
            if labels.room and labels.has_day:
                self.wall.boxes.append(Box(row.cell("Specialty"), labels))
            else:
                self.wall.faults.append((first, "its row lacks a room or a weekday"))

    def _labels(self, cell: Cell) -> Labels:
        under = Cell(cell.sheet, self._table.header_row, cell.column).value
        try:
            return self._vocabulary.labels(cell.value, under)
        except InputError as error:
            self.wall.faults.append((cell, str(error)))
            return NOTHING

    def _read(self, row: Row) -> Labels:
        table, labels = self._table, self._hours(row)
        done = {table.columns.get(name) for name in ("Specialty", "Start", "End")}
        for cell in map(row.at, sorted(table.sheet.rows[row.number].keys() - done)):
            under = Cell(cell.sheet, table.header_row, cell.column).value
            if is_note(under):
                continue
            found = self._labels(cell)
            if cell.column == table.columns["Room"]:
                if not found.room:
                    complaint = self._vocabulary.names.rooms.complaint(str(cell.value))
                    self.wall.faults.append((cell, complaint))
                labels = found.under(labels)
            elif (found := found._replace(room=None)) != NOTHING:
                labels = found.under(labels)
            elif (
                cell.column == table.columns["Weekday"]
                or (heads_times(under) and labels.slot is None)
                or not is_harmless(f"{under} {cell.value}")
            ):
                self.wall.faults.append((cell, f"{shown(cell.value)} {NOT_A_TIME}"))
            else:
                self.wall.notes.append(cell)
        return labels

    def _hours(self, row: Row) -> Labels:
        cells = [cell for cell in map(row.cell, ("Start", "End")) if cell.value is not None]
        text = "-".join(re.sub(r"^(\d\d?)$", r"\1:00", str(cell.value).strip()) for cell in cells)
        if (slot := self._vocabulary.time(text).slot) is None and cells:
            self.wall.faults.append((cells[0], f"{shown(text)} {NOT_A_TIME}"))
        return Labels(slot=slot)
