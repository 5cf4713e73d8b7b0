"""Reading and writing an instance in any format, and finding the instances in a folder."""

import logging
import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from mss_multi.files import write_atomically
from mss_multi.formats import json_files
from mss_multi.formats.asp import reader as asp_reader
from mss_multi.formats.asp.writer import instance_text
from mss_multi.formats.sheets import LAYOUTS, OPTIONAL, book
from mss_multi.formats.sheets.layouts import Layout, Page
from mss_multi.formats.text import read_text
from mss_multi.formats.versions import check_storable
from mss_multi.model import EMPTY, InputError, Instance
from mss_multi.model.quota import chosen_slots
from mss_multi.model.slips import misspelt_names, reading_a_file, undeclared_in_words
from mss_multi.model.wording import counted, listed, natural_order, with_hint
from mss_multi.spreadsheet_text import csv_text

WORKBOOKS = (".xlsx", ".xlsm", ".xltx", ".xltm", ".xls", ".xlt", ".xlsb", ".ods")
SUFFIXES = (".lp", ".json", ".xlsx", "")
"""The formats that can be written. A name without a suffix is a folder for CSV files."""
_LEAST_WIDTHS = {"From": 13, "To": 13, "Weekday": 14, "Half-day": 13, "Ward": 20, "Note": 40}
_LEAST_WIDTHS |= {"Specialty": 20, "Specialties": 30}

_log = logging.getLogger("mss_multi")


def read_instance(path: Path, constants: Mapping[str, str]) -> Instance:
    def warn(message: str) -> None:
        warnings.append(message if message.startswith(f"{path}:") else f"{path}: {message}")

    warnings: list[str] = []
    refuse_other_spreadsheets(path)
    if path.is_file() and (path.suffix.lower() in (".csv", ".tsv") or _is_table(path)):
        raise InputError(
            f"{path}: an instance is several CSV files; give the folder that holds them"
        )
    try:
        with reading_a_file():
            instance = _read(path, constants, warn)
        for slip in _likely_slips(instance):
            warn(slip)
    finally:  # warn after an error too, since a slip is often its cause
        for warning in dict.fromkeys(warnings):
            _log.warning("%s", warning)
    return instance


def _read(path: Path, constants: Mapping[str, str], warn: Callable[[str], None]) -> Instance:
    suffix = path.suffix.lower()
    if not path.is_dir() and suffix not in (*WORKBOOKS, ".json"):
        return asp_reader.read_instance(path, constants, warn)
    if constants:
        warn("only .lp files have constants, so those given are ignored")
    is_json = suffix == ".json" and not path.is_dir()
    return json_files.read_instance(path) if is_json else book.read_instance(path, warn)


def _is_table(path: Path) -> bool:
    """Whether a file that would be read as ASP facts looks like CSV in its first two lines.

    This is checked first, because clingo would take a long time to reject a large CSV file.
    """
    if path.suffix.lower() in (*WORKBOOKS, ".json"):
        return False
    try:
        with path.open("rb") as file:
            headings, row = file.readline(10_000), file.readline(10_000)
    except OSError:
        return False  # the reader reports it
    is_prose = not re.search(rb"[.%#{]|:-|^\s*[a-z]\w*\(", headings)
    return is_prose and any(2 < headings.count(mark) <= row.count(mark) for mark in b",;\t")


def refuse_other_spreadsheets(path: Path) -> None:
    if path.suffix.lower() in (".numbers", ".fods", ".ots"):
        raise InputError(f"{path}: {path.suffix} cannot be read; save it as an .xlsx workbook")


def write_instance(path: Path, instance: Instance) -> None:
    suffix = path.suffix.lower()
    if suffix == ".lp":
        check_storable(instance, "ASP facts")
        write_atomically(path, instance_text(instance))
    elif suffix == ".json":
        check_storable(instance, "JSON")
        write_atomically(path, json_files.instance_json(instance))
    else:
        check_storable(instance, "tables")
        write_pages(path, book.instance_pages(instance))


def write_pages(path: Path, pages: list[Page]) -> None:
    if path.suffix:
        from mss_multi.formats.cells import styled

        workbook = styled.new_book()
        for layout, rows in pages:
            sheet = styled.add_table(workbook, layout.name, _advice(layout), rows, _LEAST_WIDTHS)
            if layout in OPTIONAL:
                sheet.sheet_properties.tabColor = "BBBBBB"
        write_atomically(path, styled.saved(workbook))
        return
    files = {
        layout.file_name: csv_text([[f"# {_advice(layout)}"], *rows]) for layout, rows in pages
    }
    for name, text in files.items():
        # The byte order mark tells Excel that the file is UTF-8.
        write_atomically(path / name, "\ufeff" + text)
    for name in {layout.file_name for layout in LAYOUTS} - files.keys():
        (path / name).unlink(missing_ok=True)  # left by the instance that this one replaces


def _advice(layout: Layout) -> str:
    return f"Optional. {layout.advice}" if layout in OPTIONAL else layout.advice


def find_instances(path: Path) -> list[Path]:
    """Return the path itself if it is an instance, or else all instances in and below it."""
    if not path.is_dir() or book.is_table_folder(path):
        return [path]
    found = list(_walk(path))
    included = {part for file in found for part in _included_by(file)}
    found = [file for file in found if file.resolve() not in included]
    if not found:
        raise InputError(f"{path}: the folder has no .lp, .json or .xlsx file, and no rooms.csv")
    return found


def _walk(folder: Path) -> Iterator[Path]:
    def by_parts(path: Path) -> list[str]:
        return [natural_order(part) for part in re.split(r"(\d+)", path.name)]

    for path in sorted(folder.iterdir(), key=by_parts):
        if path.name.startswith((".", "~$")) or path.name == "comparison.json":
            continue
        if book.is_table_folder(path) or (
            not path.is_dir() and path.suffix.lower() in (".lp", ".json", *WORKBOOKS)
        ):
            yield path
        elif path.is_dir() and not path.is_symlink():
            yield from _walk(path)


def _included_by(file: Path) -> set[Path]:
    try:
        text = read_text(file) if file.suffix.lower() == ".lp" else ""
    except InputError:
        return set()  # reading the instance will report the error
    names = re.findall(r'^[^%\n]*#include\s*"([^"\n]+)"', text, re.MULTILINE)
    return {(file.parent / name).resolve() for name in names} - {file.resolve()}


def _likely_slips(instance: Instance) -> Iterator[str]:
    """What the instance allows, but its author probably did not mean."""
    meant = {EMPTY, *(name for quota in instance.quotas for name in quota.specialties)}
    # Tables offer EMPTY as a setting. In the paper's facts it is a name like any other.
    if instance.problem != "hospital" and EMPTY in instance.quoted_names:
        meant.clear()
    unmeant = (name for name in instance.undeclared if name not in meant)
    if names := undeclared_in_words(unmeant, instance.specialties):
        yield f"{names}: not a declared specialty; it can be assigned, but has no share"
    yield from misspelt_names(instance)
    if idle := sorted({request.period for request in instance.requests} - {*instance.periods}):
        which = listed(map(instance.describe, idle), 3)
        yield f"{counted(len(idle), 'period')} without sessions, and so ignored: {which}"
    if unused := [
        quota.label(index)
        for index, quota in enumerate(instance.quotas)
        if not any(chosen_slots(instance, quota))
    ]:
        yield f"{listed(dict.fromkeys(unused))}: it selects no session, so it asks nothing"
    if repair := instance.repair:
        rooms = [room.name for room in instance.rooms]
        if unknown := sorted({old.room for old in repair.in_force} - {*rooms}):
            names = listed(with_hint(room, rooms) for room in unknown)
            yield f"the schedule in force has a room that the instance lacks: {names}"
