"""What a layout finds on a sheet: which room and time each cell stands for."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Cell, Sheet
from mss_multi.formats.walls.labels import Heading, Labels, Vocabulary

NOT_A_TIME = 'is not understood; write a time such as "Mon-Thu", "pm", "08:00-12:30" or "Week A"'


class Box(NamedTuple):
    """A cell that names who has a room. Its labels have the room, and the weekdays or the day."""

    cell: Cell
    labels: Labels


@dataclass
class Placement:
    """What a layout has found on a sheet. Any cell that it does not use is reported as a remark."""

    boxes: list[Box] = field(default_factory=list)
    headings: dict[Cell, Heading] = field(default_factory=dict)
    """The cells that gave the boxes their labels."""
    faults: dict[Cell, tuple[str, str]] = field(default_factory=dict)
    """The cells that look like bookings but have no room or time.

    Each has the two parts of its error message: the place in the file, and the cause.
    """
    surgeons: dict[Cell, Cell] = field(default_factory=dict)
    """For a box's cell, another cell that may name its owner, as in a column headed Surgeon."""
    is_turned: bool = False
    """Whether the rooms run across. A legend may then have each name under its code."""

    def add_fault(self, cell: Cell, cause: str, blamed: Cell | None = None) -> None:
        """Record a fault. Its message points to `blamed`, such as a heading, or else to `cell`."""
        self.faults[cell] = (blamed or cell).place, cause


WallLayout = Callable[[Sheet, Vocabulary, Labels], Placement | None]
"""Reads a sheet, or gives None if the sheet is laid out in another way.

The vocabulary turns a cell's text into labels, as in `vocabulary.heading("Mon am").labels`. The
third argument is the room that the sheet is named for, if any. Where a cell names a specialty (ask
`CellReader.names_specialty`) and its room or day is unknown, the layout adds a fault.
"""
