"""Reading a schedule in any format."""

import logging
import re
from collections import defaultdict
from pathlib import Path

from mss_multi.formats import json_files
from mss_multi.formats.asp import schedules as asp
from mss_multi.formats.instances import WORKBOOKS, refuse_other_spreadsheets
from mss_multi.formats.tables.csv_files import read_csv
from mss_multi.formats.tables.schedule_sheets import read_sheets
from mss_multi.formats.tables.schedules import HEADERS, PlacedSchedule
from mss_multi.formats.tables.withdrawn import withdrawn
from mss_multi.formats.tables.workbooks import read_workbook
from mss_multi.formats.text import read_text
from mss_multi.model import InputError, Instance

_ASP = re.compile(r"\bmss\s*\(|^(py)?clingo version|^UNSATISFIABLE|^Answer:", re.MULTILINE)
_log = logging.getLogger("mss_multi")


def read_schedule(path: Path, instance: Instance, sheet: str | None = None) -> PlacedSchedule:
    if sheet is not None and path.suffix.lower() not in WORKBOOKS:
        raise InputError(f"{path}: only a workbook has sheets to choose from")
    placed, by_sheet = _read(path, instance, sheet), defaultdict(list)
    for cells in placed.cells.values():
        for cell in cells:
            by_sheet[cell.sheet.name].append(cell)
    doubts = (f"{path}: {it}" for cells in by_sheet.values() for it in withdrawn(cells))
    for note in (*placed.notes, *doubts):
        _log.warning("%s", note)
    return placed


def _read(path: Path, instance: Instance, sheet: str | None) -> PlacedSchedule:
    """Text is told apart by its content, since a solver's output is saved under any name."""
    suffix = path.suffix.lower()
    refuse_other_spreadsheets(path)
    if suffix in WORKBOOKS:
        return read_sheets(str(path), read_workbook(path), instance, sheet)
    if suffix == ".html":
        raise InputError(f"{path}: a page cannot be read back; give the .xlsx or .csv schedule")
    text = read_text(path)
    if suffix == ".json" and '"Witnesses"' not in text:
        return PlacedSchedule(json_files.read_schedule(path, text), {})
    if suffix == ".lp" or (suffix != ".csv" and _ASP.search(text)):
        return PlacedSchedule(asp.read_schedule(path, text, instance), {})
    return read_sheets(str(path), [read_csv(path, text, HEADERS)], instance)
