"""Workbooks to sheets. They are opened in a child, since a small file can unpack to gigabytes."""

import io
import re
import warnings
import zipfile
from datetime import date, datetime
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from mss_multi.formats.tables.sheet import Percentage, Sheet, Unreadable, Value
from mss_multi.formats.text import read_bytes
from mss_multi.isolation import WARM
from mss_multi.model import InputError

MOST_UNPACKED_MB = 200
_MOST_MEGABYTES = 800
_SECONDS = 120
_MOST_MERGED_CELLS = 100_000
_NO_VALUE = Unreadable("its formula has no saved result; open the workbook and save it again")


def read_workbook(path: Path) -> list[Sheet]:
    data = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        cause = (
            "the file is empty" if not data else "it is damaged, protected, or no .xlsx workbook"
        )
        raise InputError(f"{path}: {cause}") from None
    if unpacked >> 20 >= MOST_UNPACKED_MB:
        raise InputError(
            f"{path}: it unpacks to {unpacked >> 20:,} MB; the limit is {MOST_UNPACKED_MB}"
        )
    with WARM.borrow("openpyxl", _openpyxl) as sandbox:
        task = partial(_sheets, str(path), data)
        ending = sandbox.call(task, seconds=_SECONDS, megabytes=_MOST_MEGABYTES)
    if ending.kind in ("timeout", "memout"):
        raise InputError(f"{path}: too large to open within {_SECONDS} s and {_MOST_MEGABYTES} MB")
    if ending.kind != "returned":
        raise InputError(f"{path}: it cannot be read as a workbook ({ending.message})")
    sheets: list[Sheet] = ending.value
    return sheets


def _openpyxl() -> Any:
    return import_module("openpyxl")


def _sheets(path: str, data: bytes, openpyxl: Any, _: object) -> list[Sheet]:
    warnings.simplefilter("ignore")
    book = openpyxl.load_workbook(io.BytesIO(data))
    results = None
    sheets = []
    for page in book.worksheets:
        values: dict[tuple[int, int], Value] = {}
        # The public iterators would create every cell up to one stray format in the far corner.
        for position, cell in page._cells.items():
            if cell.data_type == "f":
                results = results or openpyxl.load_workbook(io.BytesIO(data), data_only=True)
                result = results[page.title].cell(*position)
                saved = result.value is not None or result.data_type == "str"
                values[position] = _value(result) if saved else _NO_VALUE
            else:
                values[position] = _value(cell)
        for merged in page.merged_cells.ranges:
            if merged.size["rows"] * merged.size["columns"] <= _MOST_MERGED_CELLS:
                first = values.get((merged.min_row, merged.min_col))
                values.update(dict.fromkeys(merged.cells, first))
        sheet = Sheet(page.title, f"{path}, sheet {page.title}")
        for (row, column), value in sorted(values.items()):
            if value is not None:
                sheet.rows.setdefault(row, {})[column] = value
        sheets.append(sheet)
    return sheets


def _value(cell: Any) -> Value:
    value = cell.value
    if value is None or (isinstance(value, str) and not value.strip()):
        return None
    if cell.data_type == "e":
        return Unreadable(f"the cell shows the error {value}")
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    if isinstance(value, int | float) and not isinstance(value, bool):
        # A quoted or escaped % in a format is only a label, and does not scale the number.
        scaled = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
        return Percentage(100 * value) if scaled else value
    return str(value)
