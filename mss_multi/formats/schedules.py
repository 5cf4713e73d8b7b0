"""Reading a schedule in any format."""

import re
from pathlib import Path

from mss_multi.formats import json_files
from mss_multi.formats.asp import schedules as asp
from mss_multi.formats.instances import WORKBOOKS, refuse_other_spreadsheets
from mss_multi.formats.tables import schedules as tables
from mss_multi.formats.tables.csv_files import read_csv
from mss_multi.formats.tables.schedules import PlacedSchedule
from mss_multi.formats.tables.workbooks import read_workbook
from mss_multi.formats.text import read_text
from mss_multi.model import InputError, Instance

_ASP = re.compile(r"\bmss\s*\(|^(py)?clingo version|^UNSATISFIABLE|^Answer:", re.MULTILINE)


def read_schedule(path: Path, instance: Instance) -> PlacedSchedule:
    """Text is told apart by its content, since a solver's output is saved under any name."""
    suffix = path.suffix.lower()
    refuse_other_spreadsheets(path)
    if suffix in WORKBOOKS:
        return tables.read_schedule(str(path), read_workbook(path), instance)
    if suffix == ".html":
        raise InputError(f"{path}: a page cannot be read back; give the .xlsx or .csv schedule")
    text = read_text(path)
    if suffix == ".json" and '"Witnesses"' not in text:
        return PlacedSchedule(json_files.read_schedule(path, text), {})
    if suffix == ".lp" or (suffix != ".csv" and _ASP.search(text)):
        return PlacedSchedule(asp.read_schedule(path, text, instance), {})
    return tables.read_schedule(str(path), [read_csv(path, text, tables.HEADERS)], instance)
