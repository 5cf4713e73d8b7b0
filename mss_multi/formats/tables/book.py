"""The tables of one instance, found in a workbook or in a folder of CSV files."""

from collections.abc import Callable, Iterator
from pathlib import Path

from mss_multi.formats.tables.csv_files import read_csv
from mss_multi.formats.tables.declared import LAYOUTS, OPENING, ROOMS, SETTINGS
from mss_multi.formats.tables.declared.repair import IN_FORCE
from mss_multi.formats.tables.languages import weekday_of
from mss_multi.formats.tables.layouts import GRID_SHEET, WEEKDAYS, Layout
from mss_multi.formats.tables.schedule_sheets import TIMETABLE_SHEET
from mss_multi.formats.tables.sheet import Cell, Faults, Sheet, Table, heading
from mss_multi.formats.tables.unused import check_surroundings, layout_by_headings, other_sheet
from mss_multi.formats.tables.withdrawn import withdrawn
from mss_multi.formats.tables.workbooks import read_workbook
from mss_multi.formats.text import read_text
from mss_multi.model import InputError
from mss_multi.model.wording import listed

_NAMED = {heading(name): it for it in LAYOUTS for name in (it.name, *it.other_names)}
_HEADERS = {it.name: it.other_names for layout in LAYOUTS for it in layout.columns}
_CSV = (".csv", ".tsv")
_GLANCE = 50  # the lines of an unknown CSV file that are looked at


def is_table_folder(path: Path) -> bool:
    return path.is_dir() and any(_layout_of(file.stem) is ROOMS for file in _csv_files(path))


class Book:
    def __init__(self, path: Path, faults: Faults, warn: Callable[[str], None]) -> None:
        self._faults, self._warn, self._is_csv = faults, warn, path.is_dir()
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
                for warning in (
                    other_sheet(sheet) if sheet.name not in (GRID_SHEET, TIMETABLE_SHEET) else ()
                ):
                    warn(warning)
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
            layout = _layout_of(file.stem)
            try:
                text = read_text(file, may_be_empty=True)
                if layout:
                    yield read_csv(file, text, layout.headers)
                    continue
                top = read_csv(file, "\n".join(text.split("\n", _GLANCE)[:_GLANCE]), _HEADERS)
                if layout_by_headings(top) is not IN_FORCE:  # a schedule may be kept beside them
                    yield top
            except InputError as error:
                if layout:
                    self._faults.add(*str(error).split(": ", 1))
                    self._seen.add(layout.name)
                else:
                    self._warn(f'"{file.stem}" is ignored: no table has that name')

    def _add(self, sheet: Sheet, layout: Layout) -> None:
        if not sheet.rows and layout not in (SETTINGS, ROOMS, OPENING):
            self._warn(f"{sheet.name} is empty, without even its headings")
            return
        table = Table.find(sheet, layout.headers)
        table = table or Table.find_column(sheet, layout.headers)
        if table and WEEKDAYS[0] in layout.headers:
            _translate_weekdays(table)
        missing = [it.name for it in layout.required if not table or it.name not in table.columns]
        if not table or missing:
            cause = f"the row of headings must have {listed(missing)}"
            self.unrecognised.append((layout, sheet.place, cause))
            return
        self.tables[layout] = table
        check_surroundings(table, layout, self._faults, self._warn, is_csv=self._is_csv)
        for warning in withdrawn(_used_cells(table, layout)):
            self._warn(warning)


def _translate_weekdays(table: Table) -> None:
    words = [str(it) for it in table.sheet.rows[table.header_row].values()]
    for cell in list(table.others):
        day = weekday_of(str(cell.value), beside=words)
        if day is not None and WEEKDAYS[day] not in table.columns:
            table.columns[WEEKDAYS[day]] = cell.column
            table.others.remove(cell)


def _used_cells(table: Table, layout: Layout) -> list[Cell]:
    """A heading is among them if it has values under it, or is itself a specialty's name."""
    named = table.others if layout is ROOMS else []
    headings = [*(table.header(it) for it in table.columns if it != "Note"), *named]
    cells = [
        cell for row in table for it in headings if (cell := row.at(it.column)).value is not None
    ]
    filled = {cell.column for cell in (*cells, *named)}
    return [*(it for it in headings if it.column in filled), *cells]


def _layout_of(name: str) -> Layout | None:
    return _NAMED.get(heading(name))


def _csv_files(folder: Path) -> list[Path]:
    files = (it for it in sorted(folder.iterdir()) if not it.name.startswith("."))
    return [file for file in files if file.suffix.lower() in _CSV]
