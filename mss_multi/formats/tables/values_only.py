"""The cells of a workbook that openpyxl cannot open, by calamine. It runs in a child.

calamine tells nothing of a cell's format, and gives an error as an empty cell.
"""

import io
from collections import defaultdict

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from mss_multi.formats.tables.sheet import MaybePercentage, Sheet
from mss_multi.formats.tables.stored import cell_value, fill_merged


def read_sheets(path: str, data: bytes) -> list[Sheet]:
    book, sheets = CalamineWorkbook.from_filelike(io.BytesIO(data)), []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            sheet = Sheet(about.name, f"{path}, sheet {about.name}")
            sheet.hidden = about.visible != SheetVisibleEnum.Visible
            _fill(sheet, book.get_sheet_by_name(about.name))
            sheets.append(sheet)
    return sheets


def _fill(sheet: Sheet, page: CalamineSheet) -> None:
    top, left = page.start or (0, 0)
    for number, row in enumerate(page.to_python(), top + 1):
        sheet.rows[number] = {at: cell_value(it) for at, it in enumerate(row, left + 1) if it != ""}
    _mark_fractions(sheet)
    merged = page.merged_cell_ranges or ()
    fill_merged(sheet, ((a + 1, b + 1, c + 1, d + 1) for (a, b), (c, d) in merged))


def _mark_fractions(sheet: Sheet) -> None:
    """Percentages are stored as numbers up to 1, so a column of those may have shown them."""
    columns: dict[int, dict[int, float]] = defaultdict(dict)
    for number, cells in sheet.rows.items():
        for column, value in cells.items():
            if isinstance(value, int | float):
                columns[column][number] = value
    for column, numbers in columns.items():
        if max(numbers.values()) <= 1 and any(0 < it < 1 for it in numbers.values()):
            for number, value in numbers.items():
                sheet.rows[number][column] = MaybePercentage(value)
