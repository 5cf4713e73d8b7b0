"""Reading and writing an instance as tables: a workbook, or a folder of CSV files.

Anything that looks like data but is not read causes a warning. That covers unknown sheets, unknown
columns and stray cells.
"""

import html
import re
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

from mss_multi.formats.cells.csv_files import read_csv
from mss_multi.formats.cells.languages import weekday_of
from mss_multi.formats.cells.sheet import Cell, Faults, Sheet, Value, fold, refuse_struck, withdrawn
from mss_multi.formats.cells.table import Headers, Table, column_names, heading, is_total
from mss_multi.formats.cells.values import shown
from mss_multi.formats.cells.workbooks import read_workbook
from mss_multi.formats.sheets import LAYOUTS, OPENING, READING_ORDER, ROOMS, SETTINGS
from mss_multi.formats.sheets.columns import WEEK
from mss_multi.formats.sheets.layouts import (
    GRID_SHEET,
    TIMETABLE_SHEET,
    Draft,
    Layout,
    Page,
    headers_of,
)
from mss_multi.formats.sheets.quotas import WEIGHT
from mss_multi.formats.sheets.ranges import spread_ranges
from mss_multi.formats.sheets.repair import IN_FORCE
from mss_multi.formats.sheets.rooms import CLOSURES, warn_of_stray_columns
from mss_multi.formats.sheets.settings import VERSION, is_strict, stated_format
from mss_multi.formats.sheets.size import check_length
from mss_multi.formats.text import read_text
from mss_multi.formats.versions import LATEST, format_of
from mss_multi.formats.when import phrases
from mss_multi.model import InputError, Instance
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.leave import with_wishes_excused
from mss_multi.model.wording import listed, nearest

_NAMED = {
    heading(name): layout for layout in LAYOUTS for name in (layout.name, *layout.other_names)
}
_HEADERS = {
    column.name: column.other_names for layout in LAYOUTS for column in layout.columns_of(2)
}
_CSV = (".csv", ".tsv")
_LARGE_BYTES = 2 * 2**20
_GLANCE = 50  # the lines of an unknown CSV file that are looked at


def is_table_folder(path: Path) -> bool:
    return path.is_dir() and any(_layout_of(file.stem) is ROOMS for file in _csv_files(path))


def _refuse_large_stranger(path: Path) -> None:
    """Refuse a large workbook that lacks the required sheets, without opening it fully.

    Such a file is probably a case log, which would take many seconds to open.
    """
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as part:
            outline = part.read(_LARGE_BYTES).decode()
            size = sum(member.file_size for member in archive.infolist())
    except Exception:  # not an .xlsx file, or a damaged one; `read_workbook` reports that
        return
    names = [*map(html.unescape, re.findall(r'<(?:\w+:)?sheet [^>]*?name="([^"]*)"', outline))]
    if (
        size > _LARGE_BYTES
        and names
        and not {SETTINGS, ROOMS, OPENING} <= {*map(_layout_of, names)}
    ):
        raise InputError(
            f"{path}: a hospital's data need the sheets Settings, Rooms and Opening, and this has "
            f"{listed(names)}; if it is a log of cases, give it to `mss-multi template --from-log`"
        )


class Book:
    def __init__(self, path: Path, faults: Faults, warn: Callable[[str], None]) -> None:
        self._faults, self._warn, self._is_csv = faults, warn, path.is_dir()
        self.tables: dict[Layout, Table] = {}
        self.unrecognised: list[tuple[Layout, str, str]] = []
        """Each sheet that has a table's name but not its headings, with the place and the cause."""
        self._seen: set[str] = set()
        _refuse_large_stranger(path)
        sheets = list(self._csv_sheets(path)) if path.is_dir() else read_workbook(path)
        names = [sheet.name for sheet in sheets]
        if GRID_SHEET in names and ROOMS not in map(_layout_of, names):
            raise InputError(f"{path}: this is a schedule, where the hospital's data are expected")
        named = (sheet for sheet in sheets if sheet.name == TIMETABLE_SHEET)
        self.timetable = next(named, None)
        settings = (sheet for sheet in sheets if _layout_of(sheet.name) is SETTINGS)
        self._format = next(map(stated_format, settings), LATEST)
        for sheet in sheets:
            if not (layout := _layout_of(sheet.name)):
                for warning in (
                    _other_sheet(sheet) if sheet.name not in (GRID_SHEET, TIMETABLE_SHEET) else ()
                ):
                    warn(warning)
            elif layout.since > max(self._format, 3):  # the name may have another use
                warn(f'"{sheet.name}" is ignored{_how_to_count(layout.since)}')
            elif layout.name in self._seen:
                self._faults.add(sheet.place, f"this is a second {layout.name} table; keep one")
            else:
                self._seen.add(layout.name)
                self._add(sheet, layout)
        if missing := [
            layout.name for layout in (SETTINGS, ROOMS, OPENING) if layout.name not in self._seen
        ]:
            lacking = listed(
                f"{name.lower()}.csv" if path.is_dir() else f"sheet {name}" for name in missing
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
                if heading(file.stem) == heading(TIMETABLE_SHEET):
                    wall = read_csv(file, text, _HEADERS)
                    wall.name = TIMETABLE_SHEET
                    yield wall
                    continue
                top = read_csv(file, "\n".join(text.split("\n", _GLANCE)[:_GLANCE]), _HEADERS)
                if _layout_by_headings(top) is not IN_FORCE:  # a schedule may be kept beside them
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
        # Ignore columns that are newer than the stated format, since the planner may use those
        # headings for something else. The columns of format 2 are read in format 1 too.
        version = LATEST if _is_signed(sheet, layout) else max(self._format, 2)
        headers = headers_of(layout.columns_of(version))
        table = Table.find(sheet, headers) or Table.find_column(sheet, headers)
        if table and WEEKDAYS[0] in layout.headers:
            _translate_weekdays(table)
        missing = [
            column.name
            for column in layout.required
            if not table or column.name not in {*table.columns, *_timed_weekdays(table)}
        ]
        if not table or missing:
            cause = f"the row of headings must have {listed(missing)}"
            self.unrecognised.append((layout, sheet.place, cause))
            return
        self.tables[layout] = table
        spread_ranges(table)
        _check_surroundings(table, layout, headers, self._faults, self._warn, is_csv=self._is_csv)
        for warning in _repeated_rows(table, layout):
            self._warn(warning)


def _is_signed(sheet: Sheet, layout: Layout) -> bool:
    """Whether the sheet has all the headings of the layout's `signature`."""
    table = Table.find(sheet, layout.headers) if layout.signature else None
    return table is not None and all(column.name in table.columns for column in layout.signature)


def _translate_weekdays(table: Table) -> None:
    words = [str(value) for value in table.sheet.rows[table.header_row].values()]
    for cell in list(table.others):
        day = weekday_of(str(cell.value), beside=words)
        if day is not None and WEEKDAYS[day] not in table.columns:
            table.columns[WEEKDAYS[day]] = cell.column
            table.others.remove(cell)
    for cell in list(table.others):
        if (days := _weekdays_in(cell)) and not days & table.columns.keys():
            table.timed.append(cell)
            table.others.remove(cell)


def _weekdays_in(header: Cell) -> set[str]:
    return {WEEKDAYS[day] for item in phrases.parse_all(str(header.value)) for day in item.weekdays}


def _timed_weekdays(table: Table) -> set[str]:
    return {day for header in table.timed for day in _weekdays_in(header)}


def _repeated_rows(table: Table, layout: Layout) -> Iterator[str]:
    """Warn of repeated rows in a table with weights, where a repeat doubles a wish's weight."""
    seen: dict[tuple[str, ...], int] = {}
    read = [name for name in table.columns if name != "Note"]
    for row in table if WEIGHT in layout.columns else ():
        cells = tuple(fold(str(row.cell(name).value)) for name in read)
        if (first := seen.setdefault(cells, row.number)) != row.number and {*cells} != {"none"}:
            yield (
                f"{layout.name}: row {row.number} repeats row {first}. Their amounts are not "
                "added up, and a wish counts twice; delete one"
            )


def _used_cells(table: Table, layout: Layout) -> list[Cell]:
    """Return the cells that are read: filled cells, their headings, and specialties' headings."""
    named = table.others if layout is ROOMS else table.timed
    headings = [*(table.header(name) for name in table.columns if name != "Note"), *named]
    cells = [
        cell
        for row in table
        for header in headings
        if (cell := row.at(header.column)).value is not None
    ]
    filled = {cell.column for cell in (*cells, *named)}
    return [*(header for header in headings if header.column in filled), *cells]


def _layout_of(name: str) -> Layout | None:
    return _NAMED.get(heading(name))


def _csv_files(folder: Path) -> list[Path]:
    files = (file for file in sorted(folder.iterdir()) if not file.name.startswith("."))
    return [file for file in files if file.suffix.lower() in _CSV]


def _other_sheet(sheet: Sheet) -> Iterator[str]:
    """A warning that the sheet is ignored, unless it holds only prose."""
    ignored = f'"{sheet.name}" is ignored'
    if like := nearest(sheet.name, (known.name for known in LAYOUTS)):
        yield f'{ignored} (did you mean "{like}"?)'
    elif layout := _layout_by_headings(sheet):
        yield f"{ignored}, though it has the headings of {layout.name}; move its rows there"
    elif sum(map(_is_wide, sheet.rows.values())) > 1 or not all(
        _is_words(value) for cells in sheet.rows.values() for value in cells.values()
    ):
        yield f"{ignored}: no table has that name"


def _layout_by_headings(sheet: Sheet) -> Layout | None:
    """Return the layout that best fits the sheet's headings, if there are rows under them."""
    fits = {
        layout: len(table.columns)
        for layout in LAYOUTS
        if (table := Table.find(sheet, layout.headers))
        and all(column.name in table.columns for column in layout.required)
        and len(table.columns) > max(1, len(table.others))
        and any(table)
    }
    best = [layout for layout in fits if fits[layout] == max(fits.values())]
    return min(best, key=lambda layout: len(layout.columns), default=None)


def _check_surroundings(
    table: Table,
    layout: Layout,
    headers: Headers,
    faults: Faults,
    warn: Callable[[str], None],
    *,
    is_csv: bool,
) -> None:
    """Report cells without a heading, unknown headings, and rows above the headings.

    A stray cell is an error if it may belong in one of the table's columns. Otherwise it causes
    only a warning.
    """
    name, lacking = table.sheet.name, headers.keys() - table.columns.keys() - {"Note", WEEK.name}
    lacking -= _timed_weekdays(table) | ({"Weekday"} if layout is CLOSURES else set())
    for cell in table.headless_cells():
        cause = f"{shown(cell.value)} has no heading above it"
        # In CSV, a stray separator may have moved the row's other cells too.
        if is_csv or layout is ROOMS or (lacking and not _is_remark(cell, table)):
            faults.add(cell.place, f"{cause}; write one, or delete it")
        else:
            warn(f"{name}, cell {cell.address}: {cause}, so its column is ignored")
    for cell in table.others if layout is not ROOMS else ():
        meant = column_names(headers).get(heading(cell.value))
        if meant and meant != "Note":
            faults.add(cell.place, f"this is a second {meant} column; keep one")
        elif like := nearest(str(cell.value), lacking):
            faults.add(cell.place, f'{shown(cell.value)} is not a heading; write "{like}"')
        elif not meant and not is_total(cell.value):
            warn(f"{name}: the column {shown(cell.value)} is ignored{_how_to_use(layout, cell)}")
    required = {table.columns[it.name] for it in layout.required if it.name in table.columns}
    for number, cells in table.sheet.rows.items():
        if number < table.header_row and _is_wide(cells) and required <= cells.keys():
            warn(f"{name}: row {number} is ignored, as it stands above the headings")


def _how_to_use(layout: Layout, unread: Cell) -> str:
    """Say how to enable a column that only a later format has. Other columns get ""."""
    name = column_names(layout.headers).get(heading(unread.value))
    since = next((column.since for column in layout.columns if column.name == name), None)
    return _how_to_count(since) if since else ""


def _how_to_count(since: int) -> str:
    return f"; to make it count, set {VERSION.name} to {since} in {SETTINGS.name}"


def _is_remark(cell: Cell, table: Table) -> bool:
    return cell.column > max(table.sheet.rows[table.header_row]) and _is_words(cell.value)


def _is_words(value: Value) -> bool:
    return isinstance(value, str) and sum(map(str.isalpha, value)) >= sum(map(str.isdigit, value))


def _is_wide(cells: dict[int, Value]) -> bool:
    """Whether a row has several different values. A title merged over many cells has only one."""
    return len(set(cells.values())) > 1


def read_instance(path: Path, warn: Callable[[str], None]) -> Instance:
    faults = Faults()
    book = Book(path, faults, warn)
    draft = Draft(str(path), book.tables, faults, warn, book.timetable)
    readable = SETTINGS in book.tables and ROOMS in book.tables
    for layout in READING_ORDER if readable else ():
        layout.read(draft, draft.entries(layout))
        if layout is SETTINGS:
            check_length(draft)
    if readable and not faults and not (draft.targets or draft.needs):
        warn_of_stray_columns(draft)  # shares have their own warning
    for layout, table in book.tables.items():
        used = _used_cells(table, layout)
        if is_strict(draft):
            refuse_struck(used, faults)
            used = [cell for cell in used if cell.position not in table.sheet.struck]
        for warning in withdrawn(used):
            warn(warning)
    for layout, place, cause in book.unrecognised:
        if layout.since > (draft.settings.format or LATEST):
            warn(f"{layout.name} is ignored: {cause}")  # that format had no such table
        else:
            faults.add(place, cause)
    if not readable:
        faults.raise_any()
    return with_wishes_excused(draft.instance())


def instance_pages(instance: Instance) -> list[Page]:
    version, pages = format_of(instance), []
    for layout in LAYOUTS:
        if layout.since <= version and (found := layout.write(instance)) is not None:
            rows = list(found)
            columns = [column for column in layout.columns_of(version) if not column.shorthand]
            columns = list(dict.fromkeys([*columns, *(column for row in rows for column in row)]))
            cells = ([row.get(column) for column in columns] for row in rows)
            pages.append(Page(layout, [[column.name for column in columns], *cells]))
    return pages
