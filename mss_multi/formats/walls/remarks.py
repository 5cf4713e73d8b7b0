"""The one rule for remarks: any text on a wall is either applied, or quoted back with its cell."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Cell, Sheet, Value, fold
from mss_multi.formats.cells.table import column_names, heading, is_total
from mss_multi.formats.cells.values import note
from mss_multi.formats.walls import listing
from mss_multi.formats.walls.bookings import Booking
from mss_multi.formats.walls.labels import (
    FOR_PRINT,
    NOTE_WORD,
    Counting,
    Heading,
    Labels,
    heads_sessions,
    heads_weeks,
    is_person,
)
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.wording import listed

_NO_EFFECT = "it changes no booking"
_COLUMN_NAMES = column_names(listing.HEADERS)
_WRITTEN_BY_US = re.compile(
    r"It repeats every |Who had each session |The wall, as read\. |"
    r"(Week \d+|Days) of the cycle, first from [^,]*$|(Week \w+|Days \d+ to \d+), first from day "
    r"|Every week, \S+( \d+)? to \S+$|Every week, days \d+.\d+$"
    r"|(Week \w+|Days \d+ to \d+), starting \d+ \w{3} \d{4}(, \d+ \w{3})*( and so on)?$"
)


class Remark(NamedTuple):
    """Text that was not applied. Equal ones are grouped."""

    text: str
    places: tuple[str, ...]
    outcome: str
    """What was booked instead."""

    @property
    def where(self) -> str:
        return listed(self.places, len(self.places))

    def __str__(self) -> str:
        return f'"{self.text}" in {self.where}: {self.outcome}'


def remarks_of(
    sheets: Sequence[Sheet], bookings: Sequence[Booking], headings: Mapping[Cell, Heading]
) -> list[Remark]:
    """Return the texts that were not applied. People's names come last, as they matter least."""
    by_cell = defaultdict(list)
    for booking in bookings:
        by_cell[booking.cell].append(booking)
    places: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for sheet in sheets:
        prefix = f"{sheet.name}!" if len(sheets) > 1 else ""
        for text, place, outcome in _unapplied(sheet, by_cell, headings):
            text = " ".join(text.split())
            if text and not text.startswith("#") and not FOR_PRINT.match(text):
                places[text, outcome][prefix + place] = None
    remarks = (Remark(text, tuple(where), outcome) for (text, outcome), where in places.items())
    return sorted(remarks, key=lambda remark: is_person(remark.text))


def remarks_in_words(remarks: Iterable[Remark]) -> str:
    advice = (
        "these remarks are not applied. If one changes who has a session, say so in the cell "
        '(as in "odd weeks" or "pm") or in the hospital\'s sheets. A "#" before a remark hides it'
    )
    return "\n  ".join([f"{advice}:", *map(str, remarks)])


def _unapplied(
    sheet: Sheet, bookings: Mapping[Cell, list[Booking]], headings: Mapping[Cell, Heading]
) -> Iterator[tuple[str, str, str]]:
    """Each text, with its place and what was booked instead."""
    boxes_in_row = defaultdict(list)
    for box in (cell for cell in bookings if cell.sheet is sheet):
        boxes_in_row[box.row].append(box)
    for cell in (cell for cell in sheet.cells() if cell.position not in sheet.merged):
        if cell in bookings:
            for booking in _with_merged(cell, bookings):
                yield from ((it, cell.address, _booked([booking])) for it in booking.entry.remarks)
        elif _says_nothing(cell, headings) or (not boxes_in_row[cell.row] and _is_caption(cell)):
            continue
        elif cell in headings:
            yield note(cell.value), cell.address, f"read as {_in_words(headings[cell].labels)}"
        else:
            boxes = boxes_in_row[cell.row]
            outcome = _booked(bookings[boxes[0]]) if len(boxes) == 1 else _NO_EFFECT
            yield note(cell.value) or "an error", cell.address, outcome
    by_address = {cell.address: found for cell, found in bookings.items() if cell.sheet is sheet}
    for place, text in sheet.asides:
        where = f"the comment on {place}" if place[0].isupper() else place
        yield text, where, _booked(by_address[place]) if place in by_address else _NO_EFFECT


def _with_merged(cell: Cell, bookings: Mapping[Cell, list[Booking]]) -> Iterator[Booking]:
    """Yield a cell's bookings, with those of the other half-day if it is merged over two."""
    yield from bookings[cell]
    for other in (cell._replace(row=cell.row + 1), cell._replace(column=cell.column + 1)):
        if other.position in cell.sheet.merged and other.value == cell.value:
            yield from bookings.get(other, ())


def _says_nothing(cell: Cell, headings: Mapping[Cell, Heading]) -> bool:
    """Return whether the cell was fully applied, was written by mss-multi, or is a total."""
    value, text = cell.value, fold(str(cell.value))
    if (cell in headings and headings[cell].is_whole) or _WRITTEN_BY_US.match(str(value)):
        return True
    in_line = [*cell.sheet.rows[cell.row].values()]
    in_line += (values.get(cell.column) for values in cell.sheet.rows.values())
    is_amount = is_total(value) or re.fullmatch(r"[\d.,]+", text)
    return bool(is_amount) and any(map(is_total, in_line))


def names_a_line(value: Value) -> bool:
    """Return whether a text only says what its row or column holds, as "Theatre" and "Notes" do."""
    is_note = NOTE_WORD.fullmatch(fold(str(value)).rstrip(":"))
    return bool(is_note or heads_sessions(value) or heads_weeks(value)) or (
        heading(value) in _COLUMN_NAMES
    )


def _is_caption(cell: Cell) -> bool:
    return names_a_line(cell.value) or heading(cell.value) == heading(cell.sheet.name) != ""


def _booked(bookings: Sequence[Booking]) -> str:
    if not (names := dict.fromkeys(booking.name for booking in bookings if booking.name)):
        return "left empty"
    labels = bookings[0].labels
    is_weekly = labels.weekdays and not (labels.weeks.numbers if labels.weeks else labels.dated)
    return f"booked for {listed(names)}" + (", every week" if is_weekly else "")


def _in_words(labels: Labels) -> str:
    words = [labels.room, *(WEEKDAYS[day] for day in sorted(labels.weekdays or ()))]
    if labels.day:
        words.append(f"day {labels.day}")
    if labels.slot is not None:
        words.append(
            {0: "all day", 1: "morning", 2: "afternoon"}.get(labels.slot, "a later session")
        )
    if labels.weeks and labels.weeks.counting is Counting.PARITY:
        words.append("odd weeks" if 1 in labels.weeks.numbers else "even weeks")
    elif labels.weeks and labels.weeks.numbers:
        words.append(f"week {listed(sorted(labels.weeks.numbers))}")
    if labels.dated is not None and not labels.has_day:
        words.append("the date of its week")
    return ", ".join(filter(None, words))
