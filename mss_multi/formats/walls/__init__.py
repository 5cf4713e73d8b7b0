"""Reading the timetable on a hospital's wall, in stages.

| stage | from | to |
|---|---|---|
| a layout | a `Sheet` | a `Placement`: the room and time of each cell |
| `notation` | the other cells | the legend and the footnotes |
| `bookings` | each placed cell's text | a `Booking` for each name in it |
| `cycle` | the bookings | how the weeks repeat |
| `repetition` | both | who has each session of the plan |
| `remarks` | all that is left | the text that was not applied |
| `notes` | those remarks | what the printed page repeats |

To read another layout, write a `WallLayout` (see `placement`), and add it to `WALL_LAYOUTS`.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from mss_multi.formats.cells.asides import PAGE_HEADER
from mss_multi.formats.cells.sheet import Faults, Sheet, refuse_struck
from mss_multi.formats.walls.bookings import Booking, bookings_of
from mss_multi.formats.walls.cycle import with_cycle
from mss_multi.formats.walls.entries import CellReader
from mss_multi.formats.walls.grid import as_grid
from mss_multi.formats.walls.labels import (
    NOTHING,
    Counting,
    Heading,
    Labels,
    Vocabulary,
    Weeks,
    is_note,
)
from mss_multi.formats.walls.listing import as_list
from mss_multi.formats.walls.names import ScheduleNames
from mss_multi.formats.walls.notation import Notation, notation_of
from mss_multi.formats.walls.notes import WallNotes, footer_of, note_of
from mss_multi.formats.walls.placement import Box, Placement, WallLayout
from mss_multi.formats.walls.remarks import remarks_of
from mss_multi.formats.walls.repetition import Repetition, by_position, displaced, weeks_as_read
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import EMPTY, Instance, Schedule
from mss_multi.model.leave import release_leave
from mss_multi.model.wording import listed

WALL_LAYOUTS: tuple[WallLayout, ...] = (
    as_list,
    partial(as_grid, turned=False),
    partial(as_grid, turned=True),
)
"""Each is tried on each sheet, and the one whose boxes name the most specialties is taken."""
_FIRST_WEEK = {Weeks(Counting.CYCLE, frozenset([1]), lettered) for lettered in (False, True)}
_EVERY_WEEK = Weeks(Counting.EVERY)


class Wall(NamedTuple):
    """One sheet of a wall."""

    sheet: Sheet
    vocabulary: Vocabulary
    placement: Placement
    notation: Notation


def labels_of_sheet(sheet: Sheet, names: ScheduleNames) -> Labels:
    """Return the weeks or the room that the sheet's name gives, as in "Week A" or "Theatre 1"."""
    named = Vocabulary(names, names.room_names).heading(sheet.name).labels.of_block
    return named if named.weeks or named.room or named.dated is not None else NOTHING


def find_wall(sheet: Sheet, names: ScheduleNames, named_for: Labels = NOTHING) -> Wall | None:
    """Read a sheet in the layout that fits it best. Return None if it is not a timetable.

    `named_for` is what the sheet's name says about all its cells, as the name "Week A" does.
    """
    sheet.merge(sheet.centred)
    vocabulary = Vocabulary(names, (cell.value for cell in sheet.cells()))
    names_specialty = CellReader(vocabulary, {}).names_specialty

    def filled(placement: Placement) -> tuple[int, int]:
        values = [box.cell.value for box in placement.boxes]
        return sum(map(names_specialty, values)), sum(isinstance(it, str) for it in values)

    found = (layout(sheet, vocabulary, Labels(named_for.room)) for layout in WALL_LAYOUTS)
    if not (placement := max(filter(None, found), key=filled, default=None)):
        return None
    placement.boxes = [Box(cell, labels.under(named_for)) for cell, labels in placement.boxes]
    return Wall(sheet, vocabulary, placement, notation_of(sheet, vocabulary, placement))


def repeated(walls: Sequence[Wall], instance: Instance) -> PlacedSchedule:
    """Return the schedule that results from repeating these sheets over the whole plan."""
    written, cycle = with_cycle(all_bookings(walls), instance)
    bookings = by_position(written, cycle, faults := Faults())
    faults.raise_any()
    empty = walls[0].vocabulary.names.specialties.match(EMPTY)
    repetition = Repetition(instance, cycle, bookings, empty)

    doubts = [*repetition.assumptions()]
    on_wall = {booking.labels.room for booking in written}
    if absent := [it.name for it in instance.rooms if it.open_days and it.name not in on_wall]:
        doubts.append(f"it lacks {listed(absent)}")
    if (title := title_of(walls[0])) and title != instance.title:
        doubts.append(f'"{title}" is taken as its title')
    reading = "; ".join([f"read as a timetable that {cycle.in_words()}", *doubts])
    notes = [
        *_abbreviations(written, instance),
        *([reading] if doubts or not cycle.is_expected else []),
    ]
    applied = {cell: it for wall in walls for cell, it in wall.placement.headings.items()}
    applied |= {cell: Heading() for wall in walls for cell in wall.notation.cells}
    remarks = remarks_of([wall.sheet for wall in walls], written, applied)
    remarks = [remark for remark in remarks if remark.text not in (title, instance.title)]
    in_cells = {
        (room, day, slot): (booking.name, note)
        for (room, position), booked in bookings.items()
        for slot, booking in booked.items()
        if (note := note_of(booking))
        for day in cycle.days_at[position]
    }
    footer = (text for wall in walls for text in footer_of(wall.sheet, written, remarks))
    standing = Schedule((*session, name) for session, name in repetition.holders.items())
    schedule, released = release_leave(instance, standing)
    return PlacedSchedule(
        schedule,
        repetition.cells,
        repeats=True,
        notes=tuple(f"{walls[0].sheet.place}: {note}" for note in notes),
        repetition=cycle.in_words(),
        displaced=displaced(instance, cycle, bookings),
        as_read=tuple(weeks_as_read(instance, cycle, bookings)),
        remarks=tuple(remarks),
        for_page=WallNotes(in_cells, tuple(dict.fromkeys(footer))),
        released=released,
        title=title,
        cycle_days=cycle.days,
        week_one=cycle.week_one,
        has_lettered_weeks=cycle.is_lettered,
        has_sheets=len(walls) > 1,
    )


def title_of(wall: Wall) -> str:
    """Return the wall's title: a text that is alone in the first row, or else the page's header.

    A text that serves as a heading, such as "Week A", is not a title.
    """
    first, *rest = (cell for cell in wall.sheet.cells() if cell.row == min(wall.sheet.rows))
    is_title = (
        all(cell.value == first.value for cell in rest) and first not in wall.placement.headings
    )
    text = " ".join(first.value.split()) if is_title and isinstance(first.value, str) else ""
    if text and text != wall.sheet.name and not is_note(text):
        return text
    return " ".join(dict(wall.sheet.asides).get(PAGE_HEADER, "").split())


def all_bookings(walls: Sequence[Wall]) -> list[Booking]:
    """Return the bookings of all the sheets, or raise InputError with all their faults.

    A legend on one sheet applies to every sheet.
    """
    faults, bookings = Faults(), list[Booking]()
    legend = {code: name for wall in walls for code, name in wall.notation.legend.items()}
    weeks = {box.labels.weeks for wall in walls for box in wall.placement.boxes}
    for _, vocabulary, placement, notation in walls:
        boxes = placement.boxes
        if len(weeks) == 1 and weeks <= _FIRST_WEEK:
            # If the only week in any title is the first, as in "Week A from 5 April", the title
            # does not limit its cells to that week. It only gives a date to the weeks that cells
            # name.
            boxes = [Box(cell, labels._replace(weeks=_EVERY_WEEK)) for cell, labels in boxes]
        for cell, message in placement.faults.items():
            if cell not in notation.cells:
                faults.add(*message)
        refuse_struck((box.cell for box in placement.boxes), faults)
        reader = CellReader(vocabulary, legend)
        bookings += bookings_of(boxes, placement.surgeons, reader, notation, faults)
    faults.raise_any()
    return bookings


def _abbreviations(bookings: Sequence[Booking], instance: Instance) -> Iterator[str]:
    entries = (booking.entry for booking in bookings if booking.entry.abbreviation)
    pairs = ((entry.abbreviation, instance.specialty_of(entry.name)) for entry in entries)
    if short := dict.fromkeys(f'"{written}" as {meant}' for written, meant in pairs):
        yield f"read {listed(short, len(short))}"
