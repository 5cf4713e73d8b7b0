"""Bookings: what each box says, joined with what its headings say."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Cell, Faults
from mss_multi.formats.cells.values import shown
from mss_multi.formats.walls.entries import CellReader, Entry
from mss_multi.formats.walls.labels import ALL_DAY, Labels
from mss_multi.formats.walls.notation import Notation
from mss_multi.formats.walls.placement import Box


class Booking(NamedTuple):
    entry: Entry
    box: Box
    labels: Labels
    """The labels in the cell's text, combined with those from the box's headings."""
    is_alone: bool
    """Whether the box has no other entry."""

    @property
    def name(self) -> str:
        return self.entry.name

    @property
    def cell(self) -> Cell:
        return self.box.cell

    def as_headed(self) -> "Booking":
        """Return the booking at the time that its headings give, with its text as a remark."""
        entry = self.entry._replace(labels=Labels(), remarks=(str(self.cell.value),))
        return self._replace(entry=entry, labels=self.box.labels)


def bookings_of(
    boxes: Sequence[Box],
    surgeons: Mapping[Cell, Cell],
    reader: CellReader,
    notation: Notation,
    faults: Faults,
) -> Iterator[Booking]:
    def entries_of(box: Box) -> list[Entry]:
        read = partial(reader.entries, is_half_day=bool(box.labels.slot))
        entries = faults.read(box.cell, lambda it: read(notation.spelt_out.get(box.cell, it))) or []
        if len(entries) == 1 and (beside := surgeons.get(box.cell)) and beside.value:
            owned = reader.with_owners([entries[0].with_remarks(str(beside.value))])
            if owned[0].name != entries[0].name:
                notation.cells.add(beside)
                return owned
        return entries

    days = defaultdict(list)
    for box in boxes:
        days[box.labels._replace(slot=None)].append(box)
    for box in boxes:
        entries = entries_of(box)
        rest_of_day = [it for it in days[box.labels._replace(slot=None)] if it != box]
        for entry in entries:
            labels = entry.labels._replace(slot=entry.labels.slot or None).under(box.labels)
            booking = Booking(entry, box, labels.under(entry.labels), len(entries) == 1)
            if _names_other_days(entry.labels, box.labels):
                yield booking.as_headed()
            elif not box.labels.slot or entry.labels.slot in (None, box.labels.slot):
                yield booking
            elif entry.labels.slot == ALL_DAY:
                others = {
                    it.name for rest in rest_of_day if rest.cell.value for it in entries_of(rest)
                }
                if others <= {entry.name}:
                    yield booking._replace(labels=labels._replace(slot=ALL_DAY))
                else:
                    yield booking._replace(entry=entry._replace(remarks=(str(box.cell.value),)))
            elif any(rest.cell.value == box.cell.value for rest in rest_of_day):
                # A merged cell names both half-days, and the other half's box books this entry.
                continue
            elif booking.is_alone:
                yield booking.as_headed()
            else:
                faults.add(
                    box.cell.place,
                    f"{shown(box.cell.value)} does not fit one half-day; for weeks that take "
                    'turns, write a "Week A" and a "Week B"',
                )


def _names_other_days(own: Labels, headed: Labels) -> bool:
    if own.weekdays and not own.weekdays <= (headed.weekdays or frozenset()):
        return True
    return bool(own.weeks and headed.weeks and headed.weeks.numbers and own.weeks != headed.weeks)
