"""Writing workbooks that are pleasant to open, in which text is never a formula."""

import io
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell, MergedCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from mss_multi.formats.cells.sheet import Content
from mss_multi.model import InputError

FIRST_ROW = 4  # after the title, the advice and the headings
_MOST_ROWS, _MOST_COLUMNS, _MOST_LETTERS = 1_048_576, 16_384, 32_767


def new_book() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    return book


def saved(book: Workbook) -> bytes:
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def font(size: int = 11, **look: Any) -> Font:
    return Font(name="Calibri", size=size, **look)


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", start_color=f"FF{colour}", end_color=f"FF{colour}")


def style_heading(cell: Cell | MergedCell) -> None:
    cell.font, cell.fill = font(bold=True, color="FFFFFFFF"), fill("2F4B6E")


def add_table(
    book: Workbook,
    name: str,
    advice: str,
    rows: Sequence[Sequence[Content]],
    least_widths: Mapping[str, int] | None = None,
) -> Worksheet:
    """Add a sheet with a title, a line of advice and the rows. The first row has the headings."""
    if len(rows) + FIRST_ROW > _MOST_ROWS or len(rows[0]) > _MOST_COLUMNS:
        raise InputError(f"the table {name} is too large for a workbook; use another format")
    if any(
        isinstance(content, str) and len(content) > _MOST_LETTERS for row in rows for content in row
    ):
        raise InputError(f"a cell of {name} is too long for a workbook; use another format")
    sheet: Worksheet = book.create_sheet(name)
    _put(sheet, 1, 1, name).font = font(bold=True, size=14)
    widths = [float((least_widths or {}).get(str(heading), 9)) for heading in rows[0]]
    for number, row in enumerate(rows, FIRST_ROW - 1):
        for column, content in enumerate(row, 1):
            if content not in (None, ""):
                cell, lines = _put(sheet, number, column, content), str(content).split("\n")
                if len(lines) > 1:
                    cell.alignment = Alignment(wrap_text=True)
                width = min(72, 1.15 * max(map(len, lines)) + 3)
                widths[column - 1] = max(widths[column - 1], width)
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
        style_heading(sheet.cell(FIRST_ROW - 1, column))

    spanned = max(len(widths), 5)
    note = _put(sheet, 2, 1, advice)
    note.font, note.alignment = font(italic=True), Alignment(wrap_text=True, vertical="top")
    sheet.merge_cells(start_row=2, end_row=2, start_column=1, end_column=spanned)
    line = sum(widths) + 9 * (spanned - len(widths))
    sheet.row_dimensions[2].height = 15 * (len(advice) // line + 1) + 10
    sheet.freeze_panes = f"A{FIRST_ROW}"
    sheet.print_title_rows = f"{FIRST_ROW - 1}:{FIRST_ROW - 1}"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    return sheet


_LEFT = Alignment(horizontal="left")


def _put(sheet: Worksheet, row: int, column: int, content: Content) -> Cell:
    cell = sheet.cell(row, column, content)
    assert isinstance(cell, Cell)
    if isinstance(content, str):
        if cell.data_type != "s":
            cell.data_type, cell.quotePrefix = "s", True
    else:
        cell.alignment = _LEFT
        if isinstance(content, date):
            cell.number_format = "yyyy-mm-dd"
    return cell
