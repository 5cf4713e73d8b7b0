"""The tables of one instance, found in a workbook or in a folder of CSV files."""

from collections.abc import Callable, Iterator
from pathlib import Path

from mss_multi.formats.tables.csv_files import read_csv
from mss_multi.formats.tables.declared import LAYOUTS, OPENING, ROOMS, SETTINGS
from mss_multi.formats.tables.layouts import GRID_SHEET, Layout
from mss_multi.formats.tables.sheet import Faults, Sheet, Table, column_names, heading
from mss_multi.formats.tables.values import shown
from mss_multi.formats.tables.workbooks import read_workbook
from mss_multi.formats.text import read_text
from mss_multi.model import InputError
from mss_multi.model.wording import listed, nearest

_NAMED = {heading(name): it for it in LAYOUTS for name in (it.name, *it.other_names)}
_CSV = (".csv", ".tsv")


def is_table_folder(path: Path) -> bool:
    return path.is_dir() and any(_layout_of(file.stem) is ROOMS for file in _csv_files(path))


class Book:
    def __init__(self, path: Path, faults: Faults, warn: Callable[[str], None]) -> None:
        self._faults, self._warn = faults, warn
        self.tables: dict[Layout, Table] = {}
        self.unrecognised: list[tuple[Layout, str, str]] = []
        """The sheets that have a table's name without its headings: the place and the cause."""
        self._seen: set[str] = set()
        sheets = list(self._csv_sheets(path)) if path.is_dir() else read_workbook(path)
        names = [sheet.name for sheet in sheets]
        if GRID_SHEET in names and ROOMS not in map(_layout_of, names):
            raise InputError(f"{path}: this is a schedule, where the hospital's data are expected")
        for sheet in sheets:
            if not (layout := _layout_of(sheet.name)):
                if like := nearest(sheet.name, (it.name for it in LAYOUTS)):
                    warn(f'"{sheet.name}" is ignored (did you mean "{like}"?)')
            elif layout.name in self._seen:
                self._faults.add(sheet.place, f"this is a second {layout.name} table; keep one")
            else:
                self._seen.add(layout.name)
                self._add(sheet, layout)
        if missing := [it.name for it in (SETTINGS, ROOMS, OPENING) if it.name not in self._seen]:
            lacking = listed(
                f"{it.lower()}.csv" if path.is_dir() else f"sheet {it}" for it in missing
            )
            self._faults.add(
                str(path), f"it lacks {lacking}; `mss-multi template` writes an example"
            )

    def _csv_sheets(self, folder: Path) -> Iterator[Sheet]:
        for file in _csv_files(folder):
            sheet = Sheet(file.stem, str(file))
            if layout := _layout_of(file.stem):
                try:
                    sheet = read_csv(file, read_text(file, may_be_empty=True), layout.headers)
                except InputError as error:
                    self._faults.add(*str(error).split(": ", 1))
                    self._seen.add(layout.name)
                    continue
            yield sheet

    def _add(self, sheet: Sheet, layout: Layout) -> None:
        if not sheet.rows and layout not in (SETTINGS, ROOMS, OPENING):
            self._warn(f"{sheet.name} is empty, without even its headings")
            return
        table = Table.find(sheet, layout.headers)
        table = table or Table.find_column(sheet, layout.headers)
        missing = [it.name for it in layout.required if not table or it.name not in table.columns]
        if not table or missing:
            cause = f"the row of headings must have {listed(missing)}"
            self.unrecognised.append((layout, sheet.place, cause))
            return
        self.tables[layout] = table
        for cell in table.headless_cells():
            if layout is ROOMS or sheet.place.lower().endswith(_CSV):
                self._faults.add(cell.place, f"{shown(cell.value)} has no heading above it")
        for cell in table.others if layout is not ROOMS else ():
            meant = column_names(layout.headers).get(heading(cell.value))
            like = nearest(str(cell.value), layout.headers.keys() - table.columns.keys())
            if meant and meant != "Note":
                self._faults.add(cell.place, f"this is a second {meant} column; keep one")
            elif like and like != "Note":
                self._faults.add(cell.place, f'{shown(cell.value)} is no heading; write "{like}"')
            elif not meant:
                self._warn(f"{sheet.name}: the column {shown(cell.value)} is ignored")


def _layout_of(name: str) -> Layout | None:
    return _NAMED.get(heading(name))


def _csv_files(folder: Path) -> list[Path]:
    files = (it for it in sorted(folder.iterdir()) if not it.name.startswith("."))
    return [file for file in files if file.suffix.lower() in _CSV]
