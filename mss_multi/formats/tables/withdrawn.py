"""Warnings for cells that count, though they look withdrawn: struck through, or hidden."""

from collections.abc import Iterable, Iterator

from mss_multi.formats.tables.sheet import Cell
from mss_multi.model.wording import listed


def withdrawn(used: Iterable[Cell]) -> Iterator[str]:
    """`used` are the cells that were read, all of one sheet."""
    cells = [cell for cell in used if cell.value is not None]
    if not cells:
        return
    sheet = cells[0].sheet
    if sheet.hidden:
        yield f"{sheet.name}: the sheet is hidden, but counts; delete it if it should not"
    looks = [
        ("cell", "struck through", [it.address for it in cells if it[1:] in sheet.struck]),
        ("row", "hidden", [str(it.row) for it in cells if it.row in sheet.hidden_rows]),
        ("column", "hidden", [it.letters for it in cells if it.column in sheet.hidden_columns]),
    ]
    for noun, look, found in looks:
        if places := list(dict.fromkeys(found)):
            which = f"{noun}{'s' * (len(places) > 1)} {listed(places)}"
            yield f"{sheet.name}, {which}: {look}, but read all the same; delete what is withdrawn"
