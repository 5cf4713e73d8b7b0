"""What looks like data and is not read: other sheets and columns, and cells outside a table."""

from collections.abc import Callable, Iterator

from mss_multi.formats.tables.declared import LAYOUTS, ROOMS
from mss_multi.formats.tables.layouts import Layout
from mss_multi.formats.tables.sheet import (
    Cell,
    Faults,
    Sheet,
    Table,
    Value,
    column_names,
    heading,
    is_total,
)
from mss_multi.formats.tables.values import shown
from mss_multi.model.wording import nearest


def other_sheet(sheet: Sheet) -> Iterator[str]:
    """Prose draws no warning."""
    ignored = f'"{sheet.name}" is ignored'
    if like := nearest(sheet.name, (it.name for it in LAYOUTS)):
        yield f'{ignored} (did you mean "{like}"?)'
    elif layout := layout_by_headings(sheet):
        yield f"{ignored}, though it has the headings of {layout.name}; move its rows there"
    elif sum(map(_is_wide, sheet.rows.values())) > 1 or not all(
        _is_words(it) for cells in sheet.rows.values() for it in cells.values()
    ):
        yield f"{ignored}: no table has that name"


def layout_by_headings(sheet: Sheet) -> Layout | None:
    """The one table that most of the sheet's headings belong to, if rows stand under them."""
    fits = {
        layout: len(table.columns)
        for layout in LAYOUTS
        if (table := Table.find(sheet, layout.headers))
        and all(it.name in table.columns for it in layout.required)
        and len(table.columns) > max(1, len(table.others))
        and any(table)
    }
    best = [layout for layout in fits if fits[layout] == max(fits.values())]
    return min(best, key=lambda it: len(it.columns), default=None)


def check_surroundings(
    table: Table, layout: Layout, faults: Faults, warn: Callable[[str], None], *, is_csv: bool
) -> None:
    """What may be meant for one of the table's columns is a fault, and the rest a warning."""
    name, lacking = table.sheet.name, layout.headers.keys() - table.columns.keys() - {"Note"}
    for cell in table.headless_cells():
        cause = f"{shown(cell.value)} has no heading above it"
        # In CSV, a stray separator may have moved the row's other cells too.
        if is_csv or layout is ROOMS or (lacking and not _is_remark(cell, table)):
            faults.add(cell.place, f"{cause}; write one, or delete it")
        else:
            warn(f"{name}, cell {cell.address}: {cause}, so its column is ignored")
    for cell in table.others if layout is not ROOMS else ():
        meant = column_names(layout.headers).get(heading(cell.value))
        if meant and meant != "Note":
            faults.add(cell.place, f"this is a second {meant} column; keep one")
        elif like := nearest(str(cell.value), lacking):
            faults.add(cell.place, f'{shown(cell.value)} is no heading; write "{like}"')
        elif not meant and not is_total(cell.value):
            warn(f"{name}: the column {shown(cell.value)} is ignored")
    required = {table.columns[it.name] for it in layout.required}
    for number, cells in table.sheet.rows.items():
        if number < table.header_row and _is_wide(cells) and required <= cells.keys():
            warn(f"{name}: row {number} is ignored, as it stands above the headings")


def _is_remark(cell: Cell, table: Table) -> bool:
    return cell.column > max(table.sheet.rows[table.header_row]) and _is_words(cell.value)


def _is_words(value: Value) -> bool:
    return isinstance(value, str) and sum(map(str.isalpha, value)) >= sum(map(str.isdigit, value))


def _is_wide(cells: dict[int, Value]) -> bool:
    """A title may be merged over several cells."""
    return len(set(cells.values())) > 1
