"""The cells of an .xlsx workbook, with what their formats say. It runs in a child.

openpyxl is given only the styles and the rows, since it fails on many a pivot table and filter.
"""

import io
import re
import zipfile
from functools import cache
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.utils.cell import range_boundaries
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml import functions

from mss_multi.formats.tables.sheet import (
    SERIALS,
    Percentage,
    Sheet,
    Since1904,
    Unreadable,
    Value,
)
from mss_multi.formats.tables.stored import cell_value, fill_merged

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_STRICT_TO_USUAL = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": _MAIN.encode(),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
}
_ROW, _COLUMN, _MERGED, _FORMULA = (f"{{{_MAIN}}}{it}" for it in ("row", "col", "mergeCell", "f"))
_LAST_COLUMN = 16_384
_NO_VALUE = Unreadable("its formula has no saved result; open the workbook and save it again")


def read_sheets(path: str, data: bytes) -> list[Sheet]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        outline = archive.read("xl/workbook.xml")
        if any(name in outline for name in _STRICT_TO_USUAL):
            data = _from_strict(archive)
    # A program that cannot calculate stores 0, and asks the next one to do so.
    uncalculated = bool(re.search(rb"""fullCalcOnLoad=["'](1|true)""", outline))
    book = load_workbook(io.BytesIO(data), read_only=True, keep_links=False, rich_text=True)
    return [_Page(page, path, uncalculated).read() for page in book.worksheets]


def _from_strict(archive: zipfile.ZipFile) -> bytes:
    """For what is read here, Strict Open XML differs only in its namespaces."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as copy:
        for name in archive.namelist():
            part = archive.read(name)
            for strict, usual in _STRICT_TO_USUAL.items():
                part = part.replace(strict, usual)
            copy.writestr(name, part)
    return data.getvalue()


class _Page:
    def __init__(self, page: Any, path: str, uncalculated: bool) -> None:
        self._page, self._book, self._uncalculated = page, page.parent, uncalculated
        self._sheet = Sheet(page.title, f"{path}, sheet {page.title}")
        self._sheet.hidden = page.sheet_state != "visible"
        self._look = cache(self._look_of)

    def read(self) -> Sheet:
        book, merged, source = self._book, [], self._page._get_source()
        dates = book.epoch, book._date_formats, book._timedelta_formats
        parser: Any = WorkSheetParser(source, self._page._shared_strings, True, *dates, True)
        for _, element in functions.iterparse(source):
            if element.tag == _ROW:
                self._add_row(element, *parser.parse_row(element))
                element.clear()
            elif element.tag == _COLUMN and _is_hidden(element, "width"):
                last = min(int(element.get("max")), _LAST_COLUMN)
                self._sheet.hidden_columns.update(range(int(element.get("min")), last + 1))
            elif element.tag == _MERGED:
                left, top, right, bottom = range_boundaries(element.get("ref"))
                if left and top and right and bottom:
                    merged.append((top, left, bottom, right))
        fill_merged(self._sheet, merged)
        return self._sheet

    def _add_row(self, row: Any, number: int, cells: list[dict[str, Any]]) -> None:
        if _is_hidden(row, "ht"):
            self._sheet.hidden_rows.add(number)
        for element, cell in zip(row, cells, strict=True):
            struck, scaled = self._look(cell["style_id"] or 0)
            value = self._value(cell, scaled, is_formula=element.find(_FORMULA) is not None)
            if value is not None:
                self._sheet.rows.setdefault(cell["row"], {})[cell["column"]] = value
                if struck or _is_partly_struck(cell["value"]):
                    self._sheet.struck.add((cell["row"], cell["column"]))

    def _value(self, cell: dict[str, Any], scaled: bool, *, is_formula: bool) -> Value:
        if cell["data_type"] == "e":
            return Unreadable(f"the cell shows the error {cell['value']}")
        value = cell_value(cell["value"])
        if is_formula:
            unsaved = cell["value"] is None and cell["data_type"] != "str"
            if unsaved or (self._uncalculated and value in (0, "0", "00:00:00", "0:00:00")):
                return _NO_VALUE
        if isinstance(value, int | float):
            if scaled:
                return Percentage(100 * value)
            if self._book.epoch.year == 1904 and SERIALS[0] <= value <= SERIALS[-1]:
                return Since1904(value)
        return value

    def _look_of(self, style: int) -> tuple[bool, bool]:
        """Whether the style strikes through, and whether it shows a number times 100."""
        cell = ReadOnlyCell(self._page, 1, 1, None, style_id=style)
        # A quoted or escaped % in a format is only a label, and does not scale the number.
        return bool(cell.font.strike), "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")


def _is_hidden(element: Any, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size, 1)) == 0


def _is_partly_struck(text: object) -> bool:
    return isinstance(text, CellRichText) and any(
        isinstance(part, TextBlock) and part.font.strike for part in text
    )
