"""Reading and writing a schedule in any format."""

import re
from pathlib import Path

from mss_multi.files import write_atomically
from mss_multi.formats import json_files
from mss_multi.formats.asp import schedules as asp
from mss_multi.formats.instances import WORKBOOKS, refuse_other_spreadsheets
from mss_multi.formats.schedule_csv import schedule_csv
from mss_multi.formats.tables import schedules as tables
from mss_multi.formats.tables.csv_files import read_csv
from mss_multi.formats.tables.schedules import PlacedSchedule
from mss_multi.formats.tables.workbooks import read_workbook
from mss_multi.formats.text import read_text
from mss_multi.formats.view import View
from mss_multi.model import InputError, Instance

SUFFIXES = (".csv", ".lp", ".json", ".xlsx", ".html")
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


def write_schedule(path: Path, view: View) -> None:
    if not view.verdict.valid:
        raise InputError(
            f"{path}: not written, as the schedule breaks {view.verdict.violations[0]}"
        )
    write_atomically(path, _content(path.suffix.lower(), view))


def _content(suffix: str, view: View) -> str | bytes:
    if suffix == ".xlsx":
        from mss_multi.formats.schedule_workbook import schedule_workbook

        return schedule_workbook(view)
    if suffix == ".html":
        from mss_multi.formats.schedule_page import schedule_page

        return schedule_page(view)
    if suffix == ".json":
        return json_files.schedule_json(view.schedule, view.cost)
    if suffix == ".lp":
        return asp.schedule_facts(view.instance, view.schedule)
    return schedule_csv(view.schedule, view.instance)
