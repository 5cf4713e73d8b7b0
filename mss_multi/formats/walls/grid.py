"""The layouts with weekdays along one side, and rooms or specialties along the other."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Cell, Sheet, Value
from mss_multi.formats.cells.values import Names
from mss_multi.formats.walls.blocks import (
    Block,
    Grid,
    Line,
    block_of,
    carry,
    heads_and_bodies,
    merged,
)
from mss_multi.formats.walls.labels import (
    NOTHING,
    Heading,
    Labels,
    Vocabulary,
    heads_owners,
    is_note,
    runs_of_words,
)
from mss_multi.formats.walls.placement import Box, Placement
from mss_multi.formats.walls.strays import add_strays
from mss_multi.model import InputError

# A sheet with more distinct values than this is not tried as a grid. A wall repeats a few values. A
# log of cases differs in every row, and would take long to search.
_MOST_VALUES, _VALUES_A_ROOM = 800, 50


class _Kind(Enum):
    ROOM = auto()
    SPECIALTY = auto()
    """A row for one specialty, whose cells name rooms."""
    TITLE = auto()
    NOTE = auto()
    STRAY = auto()


class _Row(NamedTuple):
    number: int
    kind: _Kind
    margins: dict[int, Line]
    """The labels beside the days, by each panel's first column. A blank takes the label above."""


def as_grid(
    sheet: Sheet, vocabulary: Vocabulary, title: Labels, *, turned: bool
) -> Placement | None:
    distinct = {cell.value for cell in sheet.cells()}
    if len(distinct) > _MOST_VALUES + _VALUES_A_ROOM * len(vocabulary.names.room_names):
        return None
    grid = Grid(sheet, vocabulary, turned=turned)
    placement = _placed(grid, title)
    placement.is_turned = turned
    values = [box.cell.value for box in placement.boxes]
    named = sum(map(grid.names_specialty, values))
    texts = sum(isinstance(value, str) and not value.strip().isdigit() for value in values)
    knows_specialties = bool(vocabulary.names.specialty_names)
    if vocabulary.rooms_by_number and knows_specialties and 2 * named <= texts:
        # The rooms were matched by bare numbers, which any table has, and few cells name a
        # specialty.
        return None
    return placement if named or texts else None


def _placed(grid: Grid, of_sheet: Labels) -> Placement:
    """Give a room and a time to the cells of every block.

    A title applies to the rows below it in its block, and to the next block's headings.
    """
    placement, title, title_cells = Placement(), NOTHING, dict[Cell, Heading]()
    for head, body in heads_and_bodies(grid):
        by_specialty = _rows_by_specialty(grid, head, body)
        others = [row for row in body if row not in by_specialty]
        block = block_of(grid, head, others, title.under(of_sheet))
        above = title_cells | _head_cells(grid, block)
        title, title_cells = NOTHING, {}
        rows = [*_rows(grid, block, body, by_specialty)]
        for row in rows:
            if row.kind is _Kind.TITLE:
                title = _retitled(grid, row.number, title, title_cells)
            elif row.kind in (_Kind.ROOM, _Kind.SPECIALTY):
                place = _place_room if row.kind is _Kind.ROOM else _place_specialty
                place(grid, block, row, title._replace(room=None), placement)
                placement.headings |= above | title_cells | _margin_cells(grid, block, row.number)
        for above_it, row in pairwise(rows):
            values = grid.rows[row.number].values()
            if above_it.kind is _Kind.ROOM and any(map(heads_owners, values)):
                for at in block.days:
                    placement.surgeons[grid.cell(above_it.number, at)] = grid.cell(row.number, at)
        placed = [row.number for row in rows if row.kind in (_Kind.ROOM, _Kind.SPECIALTY)]
        unplaced = [row.number for row in rows if row.kind in (_Kind.TITLE, _Kind.STRAY)]
        add_strays(grid, block, placed, unplaced, placement)
    return placement


def _rows(grid: Grid, block: Block, body: list[int], by_specialty: list[int]) -> Iterator[_Row]:
    """Yield each row of a block's body with its kind."""
    carried: dict[int, Line] = {}
    room_rows: dict[int, str | None] = {}
    in_notes = False  # as under the title "Key"
    has_titled_room = any(labels.room for labels in block.days.values())
    for row in body:
        margins, values = _margins(grid, block, row), grid.rows[row]
        if row in by_specialty:
            yield _Row(row, _Kind.SPECIALTY, margins)
            continue
        carried = carried | {at: carry(carried.get(at, {}), it) for at, it in margins.items()}
        own, is_one_text = _merged(margins), grid.has_one_text(row)
        has_room = has_titled_room or any(_merged({at: it}).room for at, it in carried.items())
        is_divider = is_one_text and not own.room and bool(values.keys() & block.days.keys())
        names_specialty = any(grid.names_specialty(values.get(at)) for at in block.days)
        if _is_note(grid, row, margins) or (in_notes and own == NOTHING):
            kind, in_notes = _Kind.NOTE, in_notes or is_one_text
        elif (
            own.room and is_one_text and (has_titled_room or _is_footer(grid, row, own, room_rows))
        ):
            kind = _Kind.TITLE
        elif has_room and own != NOTHING and not is_divider:
            kind, in_notes, room_rows[row] = _Kind.ROOM, False, own.room
        else:
            kind = _Kind.STRAY if names_specialty and not is_one_text else _Kind.TITLE
        yield _Row(row, kind, carried)


def _margins(grid: Grid, block: Block, row: int) -> dict[int, Line]:
    margins: dict[int, Line] = defaultdict(dict)
    for at in grid.rows[row].keys() - block.days.keys():
        if (panel := block.panel_of(at)) and not is_note(under := block.words.get(at)):
            margins[panel][at] = grid.heading(row, at, under).labels
    return margins


def _merged(margins: dict[int, Line]) -> Labels:
    return merged(labels for margin in margins.values() for labels in margin.values())


def _is_note(grid: Grid, row: int, margins: dict[int, Line]) -> bool:
    """Return whether the row holds notes, judging by its first cell or its margin's last cell.

    The second case covers a row that has "Surgeon" beside the room's name.
    """
    values, names = grid.rows[row], grid.names
    labels = [grid.first(row)]
    last_labels = [values[max(margin)] for margin in margins.values()]
    if any(map(heads_owners, last_labels)) or not any(map(grid.names_specialty, values.values())):
        labels += last_labels
    return any(
        is_note(it) and it not in names.rooms and it not in names.specialties for it in labels
    )


def _is_footer(grid: Grid, row: int, own: Labels, room_rows: dict[int, str | None]) -> bool:
    """Return whether a lone text such as "Oak: closed in May" is a footer about a room.

    Otherwise it is the room's own row, with no bookings.
    """
    if grid.first(row) in grid.names.rooms or not room_rows:
        return False
    is_second_row = own == Labels(own.room) and own.room in room_rows.values()
    return is_second_row or row > max(room_rows) + 1


def _retitled(grid: Grid, row: int, title: Labels, cells: dict[Cell, Heading]) -> Labels:
    """Return the title with this row's labels added. Update `cells`, the cells that make it up."""
    found = {grid.cell(row, at): grid.heading(row, at).of_block for at in grid.rows[row]}
    labels = merged(heading.labels for heading in found.values())
    title = labels.under(title._replace(dated=None) if labels.weeks else title)
    cells |= _that_say_something(found)
    for overruled in [cell for cell, it in cells.items() if it.labels.under(title) != title]:
        del cells[overruled]
    return title


def _head_cells(grid: Grid, block: Block) -> dict[Cell, Heading]:
    return _that_say_something(
        {
            grid.cell(row, at): heading if at in block.days else heading.of_block
            for row in block.head
            for at, heading in grid.as_headings(row).items()
        }
    )


def _margin_cells(grid: Grid, block: Block, row: int) -> dict[Cell, Heading]:
    columns = (at for margin in _margins(grid, block, row).values() for at in margin)
    return _that_say_something(
        {grid.cell(row, at): grid.heading(row, at, block.words.get(at)).of_block for at in columns}
    )


def _that_say_something(cells: dict[Cell, Heading]) -> dict[Cell, Heading]:
    return {cell: it for cell, it in cells.items() if it.labels != NOTHING}


def _place_room(grid: Grid, block: Block, row: _Row, title: Labels, placement: Placement) -> None:
    beside = NOTHING
    for column, above in block.days.items():
        beside = merged(row.margins.get(column, {}).values()).under(beside)
        if (labels := beside.of_block.under(above, title)).room:
            placement.boxes.append(Box(grid.cell(row.number, column), labels))


def _rows_by_specialty(grid: Grid, head: list[int], body: list[int]) -> list[int]:
    """Return the rows that have a specialty in the margin and rooms under the days."""
    rooms, specialties = grid.names.rooms, grid.names.specialties
    if not any(first in specialties and first not in rooms for first in map(grid.first, body)):
        return []
    days = block_of(grid, head, [], NOTHING).days
    rows = {row: [grid.rows[row].get(at) for at in days] for row in body}
    if any(value in specialties for values in rows.values() for value in values):
        return []
    return [
        row
        for row, values in rows.items()
        if _mention(values, rooms) and not (grid.has_one_text(row) or is_note(grid.first(row)))
    ]


def _mention(values: Iterable[Value], names: Names) -> bool:
    texts = (str(value) for value in values if value is not None)
    return any(text[start:end] in names for text in texts for start, end in runs_of_words(text))


def _place_specialty(
    grid: Grid, block: Block, row: _Row, title: Labels, placement: Placement
) -> None:
    """Place a specialty's row. Its first cell becomes a box for each room in its other cells."""
    values = grid.rows[row.number]
    specialty = grid.cell(row.number, first := min(values))
    if (
        first in block.days
        or grid.heading(row.number, first, block.words.get(first)).labels != NOTHING
    ):
        placement.add_fault(specialty, "its row has rooms, and no specialty before them")
    for column in (at for at in block.days if at in values):
        cell, labels = grid.cell(row.number, column), _merged(row.margins).of_block
        placement.headings[cell] = Heading()
        try:
            rooms = grid.names.rooms.listed(cell.value) if grid.names.holder(cell.value) else []
        except InputError as error:
            placement.add_fault(cell, str(error))
        else:
            labels = labels.under(block.days[column], title)
            placement.boxes += (Box(specialty, labels._replace(room=room)) for room in rooms)
