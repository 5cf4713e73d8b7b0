"""Finds a grid's errors: cells that look like bookings, but have no known room or time."""

import re
from collections import Counter

from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.table import heading
from mss_multi.formats.cells.values import shown
from mss_multi.formats.walls.blocks import Block, Grid
from mss_multi.formats.walls.labels import NOTHING, ROOM_WORDS, heads_sessions, heads_weeks, is_note
from mss_multi.formats.walls.placement import NOT_A_TIME, Placement
from mss_multi.model.wording import nearest

_IF_A_NOTE = 'if it books nothing, start its heading with "Note"'
_LIKE_A_ROOM = re.compile(rf"(?:{'|'.join(ROOM_WORDS)}) ?\w{{1,2}}")


def add_strays(
    grid: Grid, block: Block, placed: list[int], unplaced: list[int], placement: Placement
) -> None:
    """Add a fault for each stray cell of a block. `placed` are the rows that have boxes."""
    for row in block.head if placed else ():
        _check_headings(grid, block, row, placement)
    boxes = {box.cell for box in placement.boxes}
    for row in placed:
        for column in grid.rows[row]:
            if (
                grid.cell(row, column) not in boxes
                and grid.cell(row, column) not in placement.headings
            ):
                _check_beside(grid, block, placed, row, column, placement)
    labels = Counter(_label_of(grid, block, row) for row in unplaced)
    for row in unplaced:
        if block.days:
            is_repeated = labels[_label_of(grid, block, row)] > 1
            _check_row(grid, block, placed, row, placement, is_repeated=is_repeated)
        elif grid.heading(row, min(grid.rows[row])).labels.room and not grid.has_one_text(row):
            for at, value in [*grid.rows[row].items()][1:]:
                if grid.names_specialty(value):
                    placement.add_fault(grid.cell(row, at), f"{shown(value)} has no weekday")
                    break


def _check_headings(grid: Grid, block: Block, row: int, placement: Placement) -> None:
    """In a row of days or half-days, add a fault for each heading that is not understood."""
    found = {at: it.labels for at, it in grid.as_headings(row).items() if at in block.days}
    if sum(labels.has_day or labels.slot is not None for labels in found.values()) > 1:
        for at in (at for at in found if found[at] == NOTHING):
            placement.add_fault(grid.cell(row, at), f"{shown(grid.rows[row][at])} {NOT_A_TIME}")


def _check_beside(
    grid: Grid, block: Block, placed: list[int], row: int, column: int, placement: Placement
) -> None:
    """Check a cell that is in a room's row, but not under any day."""
    cell, under = grid.cell(row, column), block.words.get(column)
    if is_note(under) or heading(under) in ("specialty", "specialties", "speciality"):
        return
    in_margin = block.panel_of(column) is not None
    if grid.names_specialty(cell.value) and not isinstance(cell.value, int | float):
        if under is not None:
            head = grid.cell(max(at for at in block.head if column in grid.rows[at]), column)
            placement.add_fault(cell, f"{shown(under)} {NOT_A_TIME}; {_IF_A_NOTE}", blamed=head)
        elif in_margin or column - 1 in grid.rows[row] or column - 1 in block.days:
            placement.add_fault(cell, f"{shown(cell.value)} has no weekday; {_IF_A_NOTE}")
    elif in_margin and not heads_weeks(under):
        others = (grid.heading(other, column, under).labels for other in placed)
        if heads_sessions(under) or any(it.of_block != NOTHING and not it.room for it in others):
            placement.add_fault(cell, f"{shown(cell.value)} {NOT_A_TIME}; {_IF_A_NOTE}")


def _unknown_label(grid: Grid, block: Block, row: int) -> int | None:
    """The column of the last text in the row's margin that is no room and no time."""
    margin = (at for at in grid.rows[row] if at not in block.days and block.panel_of(at))
    return max((at for at in margin if grid.heading(row, at).labels == NOTHING), default=None)


def _label_of(grid: Grid, block: Block, row: int) -> Value:
    return grid.rows[row].get(_unknown_label(grid, block, row) or 0)


def _check_row(
    grid: Grid,
    block: Block,
    placed: list[int],
    row: int,
    placement: Placement,
    *,
    is_repeated: bool,
) -> None:
    """Check a row without a known room. It is a fault only if it looks like a room's row."""
    values, label = grid.rows[row], _label_of(grid, block, row)
    has_margin = any(at not in block.days and block.panel_of(at) for at in values)
    is_apart = row > max(placed, default=row) + 1
    if (has_margin and grid.has_one_text(row)) or (is_apart and grid.names_specialty(label)):
        return  # a title, or a part of a legend
    written = [at for at in block.days if isinstance(values.get(at), str)]
    booked = [at for at in block.days if grid.names_specialty(values.get(at))]
    if booked:
        is_stray = not is_apart or len(booked) > 1 or _is_like_a_room(grid, label)
        is_stray |= values[booked[0]] in grid.names.specialties
    else:
        is_among_rooms = row < max(placed, default=0) and not is_repeated
        is_stray = bool(written) and (is_among_rooms or _is_like_a_room(grid, label))
    if is_stray and (at := _unknown_label(grid, block, row)):
        cause = grid.names.rooms.complaint(str(label))
        if heads_sessions(block.words.get(at)) or heads_weeks(block.words.get(at)):
            cause = f"{shown(label)} {NOT_A_TIME}"
        placement.add_fault(grid.cell(row, at), f"{cause}; {_IF_A_NOTE}")
    # Without a name in the margin, blame the cell. But an earlier unknown room may be the real
    # cause, and then that fault is enough.
    elif is_stray and booked and not (has_margin and placement.faults):
        cell = grid.cell(row, booked[0])
        placement.add_fault(cell, f"{shown(cell.value)} has no room; {_IF_A_NOTE}")


def _is_like_a_room(grid: Grid, label: Value) -> bool:
    text = fold(str(label or ""))
    return bool(text and (_LIKE_A_ROOM.fullmatch(text) or nearest(text, grid.names.room_names)))
