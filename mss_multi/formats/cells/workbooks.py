"""Reading workbooks into sheets.

A workbook is opened in a child process, because a small file can unpack to gigabytes. openpyxl
reads .xlsx files, with the cells' formats. calamine reads other files and long case logs, but gives
only values. Both libraries are imported only in the child.
"""

import io
import logging
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import date, datetime, time, timedelta
from functools import cache, cached_property, partial
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mss_multi.formats.cells.asides import add_ods_extras, page_margin_texts, xlsx_asides
from mss_multi.formats.cells.sheet import (
    SERIALS,
    MaybePercentage,
    Percentage,
    Sheet,
    Since1904,
    Unreadable,
    Value,
)
from mss_multi.formats.text import read_bytes
from mss_multi.isolation import WARM, Ending
from mss_multi.model import InputError

if TYPE_CHECKING:
    from python_calamine import CalamineSheet, CalamineWorkbook, SheetMetadata

MOST_UNPACKED_MB = 200
_MOST_MEGABYTES = 800
SECONDS = 120
_VALUES_ONLY = (
    "only its values can be read: what is struck through or hidden counts, an error is an empty "
    "cell, merged cells of .xlsb count once, comments may go unseen, and 0.2 as a share is 20 %; "
    "save it as a new .xlsx workbook to have these checked"
)

_SHEET_PART = re.compile(r"xl/worksheets/[^/]+\.xml|content\.xml")
_VALUE_MARKS = b"</v>", b"</is>", b"office:value-type"

_log = logging.getLogger("mss_multi")


class TooManyCellsError(InputError):
    """Every sheet has more cells than the caller can use."""


def read_workbook(path: Path, most_cells: int | None = None) -> list[Sheet]:
    """Read all sheets. The file's format is recognised by its content, whatever its name."""
    if not (data := read_bytes(path)):
        raise InputError(f"{path}: the file is empty")
    if (unpacked := _unpacked_megabytes(data)) >= MOST_UNPACKED_MB:
        raise InputError(f"{path}: it unpacks to {unpacked:,} MB; the limit is {MOST_UNPACKED_MB}")
    if most_cells is not None and (cells := _fewest_cells(data)) > most_cells:
        raise TooManyCellsError(f"{path}: it has {cells:,} filled cells")
    ending = open_in_child(partial(_sheets, str(path), data), "openpyxl", _MOST_MEGABYTES)
    if ending.kind in ("timeout", "memout"):
        raise InputError(f"{path}: too large to open within {SECONDS} s and {_MOST_MEGABYTES} MB")
    if ending.kind != "returned":
        _log.debug("%s: %s", path, ending.message)
        raise InputError(
            f"{path}: it is damaged, protected by a password, or not a workbook; "
            "if a spreadsheet opens it, save it from there as a new .xlsx workbook"
        )
    read: tuple[list[Sheet], bool] = ending.value
    sheets, with_formats = read
    if not with_formats:
        _log.warning("%s: %s", path, _VALUES_ONLY)
    return sheets


def open_in_child(read: Callable[[], object], library: str, megabytes: int) -> Ending:
    """Call `read` in a child process, which is kept for reuse with `library` imported."""
    with WARM.borrow(library, partial(import_module, library)) as sandbox:
        return sandbox.call(partial(_quietly, read), seconds=SECONDS, megabytes=megabytes)


def _quietly(read: Callable[[], object], *_: object) -> object:
    warnings.simplefilter("ignore")
    return read()


def _unpacked_megabytes(data: bytes) -> int:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return sum(member.file_size for member in archive.infolist()) >> 20
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return 0  # an .xls file is not packed


def _fewest_cells(data: bytes) -> int:
    """Count the filled cells of the smallest sheet that is not empty, without parsing the XML.

    All sheets of an .ods file are counted together.
    """
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = map(archive.read, filter(_SHEET_PART.fullmatch, archive.namelist()))
            counts = [sum(map(part.count, _VALUE_MARKS)) for part in parts]
    except Exception:  # the child says what is wrong with the file
        return 0
    return min(filter(None, counts), default=0)


def _sheets(path: str, data: bytes) -> tuple[list[Sheet], bool]:
    """The sheets, and whether their formats could be read."""
    try:
        return _xlsx_sheets(path, data), True
    except Exception as error:  # openpyxl raises all kinds
        unsafe = import_module("defusedxml").DefusedXmlException
        if isinstance(error.__cause__ or error, (MemoryError, unsafe)):
            raise
    sheets = [sheet.whole(path) for sheet in plain_sheets(data)]
    add_ods_extras(sheets, data)
    return sheets, False


_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_STRICT_TO_USUAL = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": _MAIN.encode(),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": (
        b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    ),
}
_ROW, _COLUMN, _MERGED, _FORMULA = (f"{{{_MAIN}}}{tag}" for tag in ("row", "col", "mergeCell", "f"))
_MARGINS = f"{{{_MAIN}}}headerFooter"
_LAST_COLUMN = 16_384
_NO_VALUE = Unreadable("its formula has no saved result; open the workbook and save it again")


def _xlsx_sheets(path: str, data: bytes) -> list[Sheet]:
    """Read an .xlsx workbook.

    openpyxl is given only the styles and the rows to parse, because it fails on many pivot tables.
    """
    from openpyxl import load_workbook

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        outline = archive.read("xl/workbook.xml")
        if any(name in outline for name in _STRICT_TO_USUAL):
            data = _from_strict(archive)
    # A program that writes formulas but cannot calculate them stores 0 as each result, and sets
    # this flag.
    uncalculated = bool(re.search(rb"""fullCalcOnLoad=["'](1|true)""", outline))
    book = load_workbook(io.BytesIO(data), read_only=True, keep_links=False, rich_text=True)
    return [_XlsxSheet(sheet, path, uncalculated).read() for sheet in book.worksheets]


def _from_strict(archive: zipfile.ZipFile) -> bytes:
    """Convert Strict Open XML to the usual .xlsx. For our purposes, only the namespaces differ."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as copy:
        for name in archive.namelist():
            part = archive.read(name)
            for strict, usual in _STRICT_TO_USUAL.items():
                part = part.replace(strict, usual)
            copy.writestr(name, part)
    return data.getvalue()


class _XlsxSheet:
    def __init__(self, worksheet: Any, path: str, uncalculated: bool) -> None:
        self._worksheet, self._book, self._uncalculated = worksheet, worksheet.parent, uncalculated
        self._sheet = Sheet(worksheet.title, f"{path}, sheet {worksheet.title}")
        self._sheet.hidden = worksheet.sheet_state != "visible"
        self._look = cache(self._look_of)

    def read(self) -> Sheet:
        from openpyxl.utils.cell import range_boundaries
        from openpyxl.worksheet._reader import WorkSheetParser
        from openpyxl.xml import functions

        book, merged, source = self._book, [], self._worksheet._get_source()
        dates = book.epoch, book._date_formats, book._timedelta_formats
        parser: Any = WorkSheetParser(source, self._worksheet._shared_strings, True, *dates, True)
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
            elif element.tag == _MARGINS:
                self._sheet.asides += page_margin_texts(element)
        self._sheet.merge(merged)
        self._sheet.asides += xlsx_asides(book._archive, self._worksheet._worksheet_path)
        return self._sheet

    def _add_row(self, row: Any, number: int, cells: list[dict[str, Any]]) -> None:
        if _is_hidden(row, "ht"):
            self._sheet.hidden_rows.add(number)
        for element, cell in zip(row, cells, strict=True):
            struck, scaled, is_centred = self._look(cell["style_id"] or 0)
            value = self._value(cell, scaled, is_formula=element.find(_FORMULA) is not None)
            if is_centred:
                self._add_centred(cell["row"], cell["column"], is_blank=value is None)
            if value is not None:
                self._sheet.rows.setdefault(cell["row"], {})[cell["column"]] = value
                if struck or _is_partly_struck(cell["value"]):
                    self._sheet.struck.add((cell["row"], cell["column"]))

    def _add_centred(self, row: int, column: int, *, is_blank: bool) -> None:
        """A text is centred across the blank cells to its right that have the same format."""
        areas = self._sheet.centred
        if not is_blank:
            areas.append((row, column, row, column))
        elif areas and areas[-1][2:] == (row, column - 1):
            areas[-1] = (*areas[-1][:3], column)

    def _value(self, cell: dict[str, Any], scaled: bool, *, is_formula: bool) -> Value:
        if cell["data_type"] == "e":
            return Unreadable(f"the cell shows the error {cell['value']}")
        value = _cell_value(cell["value"])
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

    def _look_of(self, style: int) -> tuple[bool, bool, bool]:
        """Whether the style strikes through, shows a number times 100, and centres across."""
        from openpyxl.cell.read_only import ReadOnlyCell

        cell = ReadOnlyCell(self._worksheet, 1, 1, None, style_id=style)
        # A % that is quoted, escaped or padding (_% and *%) does not scale the number.
        scales = "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^]]*]', "", cell.number_format or "")
        return bool(cell.font.strike), scales, cell.alignment.horizontal == "centerContinuous"


def _is_hidden(element: Any, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size, 1)) == 0


def _is_partly_struck(text: object) -> bool:
    """Whether part of a text is struck through. Rich text is a list of strings and blocks."""
    return isinstance(text, list) and any(
        hasattr(part, "font") and part.font.strike for part in text
    )


def plain_sheets(data: bytes) -> Iterator["PlainSheet"]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for number, metadata in enumerate(book.sheets_metadata, 1):
        if metadata.typ == SheetTypeEnum.WorkSheet:
            yield PlainSheet(book, metadata, number)


class PlainSheet:
    """A sheet as calamine reads it: with no formats, and an error as an empty cell."""

    def __init__(self, book: "CalamineWorkbook", metadata: "SheetMetadata", number: int) -> None:
        from python_calamine import SheetVisibleEnum

        self._book, self.name, self.number = book, metadata.name, number
        self._hidden = metadata.visible != SheetVisibleEnum.Visible

    @cached_property
    def _cells(self) -> "CalamineSheet":
        return self._book.get_sheet_by_name(self.name)

    @property
    def is_empty(self) -> bool:
        return self._cells.start is None

    def whole(self, path: str) -> Sheet:
        sheet = Sheet(self.name, f"{path}, sheet {self.name}", hidden=self._hidden)
        top, left = self._cells.start or (0, 0)
        for number, row in enumerate(self._cells.to_python(), top + 1):
            cells = enumerate(row, left + 1)
            sheet.rows[number] = {at: _cell_value(stored) for at, stored in cells if stored != ""}
        _mark_fractions(sheet)
        merged = self._cells.merged_cell_ranges or ()
        sheet.merge((a + 1, b + 1, c + 1, d + 1) for (a, b), (c, d) in merged)
        return sheet

    def rows(self) -> Iterator[list[object]]:
        """Yield the rows from A1. A cell that is merged over several rows is repeated in each."""
        last_row, last_column = self._cells.end or (0, 0)
        merged = defaultdict(list)
        for (top, column), (bottom, _) in self._cells.merged_cell_ranges or ():
            for number in range(top + 1, min(bottom, last_row) + 1):
                merged[number].append(column)
        above: list[object] = []
        for number, cells in enumerate(self._cells.iter_rows()):
            row: list[object] = [*[""] * (last_column + 1 - len(cells)), *cells]
            for column in merged.get(number, ()):
                row[column : column + 1] = above[column : column + 1]
            yield (above := row)


def _mark_fractions(sheet: Sheet) -> None:
    """Mark the numbers that may be percentages: those in a column with no number above 1.

    A spreadsheet stores 15 % as 0.15, and calamine does not give us the cell's format.
    """
    columns: dict[int, dict[int, float]] = defaultdict(dict)
    for number, cells in sheet.rows.items():
        for column, value in cells.items():
            if isinstance(value, int | float):
                columns[column][number] = value
    for column, numbers in columns.items():
        if max(numbers.values()) <= 1 and any(0 < value < 1 for value in numbers.values()):
            for number, value in numbers.items():
                sheet.rows[number][column] = MaybePercentage(value)


def _cell_value(stored: object) -> Value:
    """Convert a library's cell value to ours.

    Times are rounded to seconds, because they are stored as inexact fractions of a day.
    """
    if stored is None or isinstance(stored, str):
        return stored if stored and stored.strip() else None
    if isinstance(stored, int | float) and not isinstance(stored, bool):
        return int(stored) if abs(stored) < 2**53 and stored == int(stored) else stored
    if isinstance(stored, datetime):
        moment = _rounded(stored)
        return moment if moment.time() != time() else moment.date()
    if isinstance(stored, time):
        return str(_rounded(datetime.combine(date.min, stored)).time())
    if isinstance(stored, timedelta):
        return str(timedelta(seconds=round(stored.total_seconds())))
    return stored if isinstance(stored, date) else _cell_value(str(stored))


def _rounded(moment: datetime) -> datetime:
    return moment.replace(microsecond=0) + timedelta(seconds=round(moment.microsecond / 1e6))
