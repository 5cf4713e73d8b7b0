"""The remarks on a wall that its printed page repeats: those in cells, and those around it."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Sheet
from mss_multi.formats.walls.bookings import Booking
from mss_multi.formats.walls.labels import ALL_DAY, FOR_PRINT
from mss_multi.formats.walls.remarks import Remark
from mss_multi.model.schedule import Session


class WallNotes(NamedTuple):
    in_cells: Mapping[Session, tuple[str, str]] = MappingProxyType({})
    """The holder and the note of each session. The slot may be ALL_DAY, and the holder ""."""
    footer: tuple[str, ...] = ()

    def on(self, room: str, day: int, slot: int, holder: str) -> str:
        """Return the session's note, or "" if the session no longer has the wall's holder."""
        found = (self.in_cells.get((room, day, part), ("", "")) for part in (slot, ALL_DAY))
        return next((note for name, note in found if note and name == holder), "")


def note_of(booking: Booking) -> str:
    return ", ".join(_as_printed(booking.entry.remarks))


def footer_of(sheet: Sheet, bookings: Sequence[Booking], remarks: Iterable[Remark]) -> list[str]:
    """The remarks that have a row to themselves, above the sheet's headings or under its cells."""
    rows = [booking.cell.row for booking in bookings if booking.cell.sheet is sheet]
    texts = {remark.text for remark in remarks}
    headed = min(
        (row for row, cells in sheet.rows.items() if len({*cells.values()}) > 1), default=0
    )
    around = (
        " ".join(str(value).split())
        for row, cells in sorted(sheet.rows.items())
        if not headed <= row <= max(rows, default=0) and len({*cells.values()}) == 1
        for value in cells.values()
    )
    return _as_printed(text for text in around if text in texts or FOR_PRINT.match(text))


def _as_printed(remarks: Iterable[str]) -> list[str]:
    shown = (FOR_PRINT.sub("", text).strip() for text in remarks if not text.startswith("#"))
    return [*dict.fromkeys(filter(None, shown))]
