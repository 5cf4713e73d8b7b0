"""A schedule as a coloured workbook, whose grid can be edited and read back."""

from collections.abc import Iterable, Iterator

from openpyxl.cell import Cell, MergedCell
from openpyxl.chart import BarChart, LineChart, Reference
from openpyxl.chart.legend import Legend
from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.workbook import Workbook
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from mss_multi.formats.cells.sheet import Content
from mss_multi.formats.cells.styled import (
    FIRST_ROW,
    add_table,
    fill,
    font,
    new_book,
    saved,
    style_heading,
)
from mss_multi.formats.sheets.layouts import GRID_SHEET, TIMETABLE_SHEET
from mss_multi.formats.walls.names import OFF_MARK
from mss_multi.presenting.colours import CLOSED_COLOUR
from mss_multi.presenting.overflow import SAFE_PERCENT
from mss_multi.presenting.printing import ROOM_SHARE, Poster, poster_of
from mss_multi.presenting.view import CHANGE_HEADINGS, View, WardLoad
from mss_multi.presenting.weeks import Timetable
from mss_multi.validator import Amount

_THICK, _DASHED = Side("medium"), Side("mediumDashed")
_CHANGED_BOX = Border(_THICK, _THICK, _THICK, _THICK)
_OFF_BOX = Border(_DASHED, _DASHED, _DASHED, _DASHED)
_MARKED = f'"{OFF_MARK} "General;"{OFF_MARK} "-General;"{OFF_MARK} "General;"{OFF_MARK} "@'
_HALF_DAY = '[=1]"morning";[=2]"afternoon";General'
"""These number formats show a mark or a word. The cell's value stays as it is, to be read back."""

_CHART_ROWS = 15

_THIN = Side("thin")
_THIN_BOX = Border(_THIN, _THIN, _THIN, _THIN)
_CENTRED = Alignment(horizontal="center", vertical="center", wrap_text=True)
_POSTER_TYPE = 10
_PRINTED_LETTERS, _PRINTED_HEIGHT = 146, 440
"""The size of a landscape sheet: its width in letters, and the height for rooms' rows in points."""
_LONGEST_HEADER = 110  # Excel takes 255 letters, and each "&" is written twice


def schedule_workbook(view: View) -> bytes:
    book = new_book()
    if view.timetable:
        add_timetable(book, view, view.timetable)
    _add_grid(book, view)
    _add_scorecard(book, view)
    if view.loads:
        add_beds(book, view)
    describe = view.instance.describe
    shares: list[list[Content]] = [
        [
            describe(line.period),
            line.specialty,
            line.share,
            line.asked,
            line.tolerance,
            line.difference,
        ]
        for line in view.shares
    ]
    headings = ["Period", "Specialty", "Share %", f"{view.asked} %", "Tolerance", "Difference"]
    advice = f"{view.standing} These figures do not follow edits to the grid."
    if shares:
        add_table(book, "Shares", advice, [headings, *shares])
    if view.missed_targets:
        lines = [["Why"], *([line] for line in view.missed_targets)]
        _wrap(add_table(book, "Missed targets", advice, lines), column=1)
    if view.wishes:
        headings = ["Wish", "For", "When", "Got", "At least", "At most", "Unit", "Miss", "Why"]
        wishes = [_wish_row(view, amount) for amount in view.wishes]
        _wrap(add_table(book, "Wishes", advice, [headings, *wishes]), column=len(headings))
    if view.instance.repair:
        advice = f"What differs from the schedule that was in force: {view.change_tally}."
        add_table(book, "Changes", advice, [CHANGE_HEADINGS, *view.change_rows])
    owners = view.instance.owners
    names = [[name, owners.get(name)] if owners else [name] for name in view.colours]
    headings = ["Specialty or owner", "Owner's specialty"] if owners else ["Specialty"]
    key = add_table(book, "Key", "The colour of each specialty.", [headings, *names])
    for row, colour in enumerate(view.colours.values(), FIRST_ROW):
        key.cell(row, 1).fill = fill(colour)
    return saved(book)


def _add_scorecard(book: Workbook, view: View) -> None:
    tables = view.scorecard.tables
    width = max(len(table.headings) for table in tables)
    rows: list[list[Content]] = []
    starts = []
    for headings, lines in tables:
        starts.append(FIRST_ROW - 1 + len(rows))
        rows.append([*headings, *[None] * (width - len(headings))])
        rows.extend([*line] for line in lines)
        rows.append([])
    advice = f"{view.losses} These figures do not follow edits to the grid.".strip()
    sheet = add_table(book, "Scorecard", advice, rows)
    sheet.freeze_panes, sheet.page_setup.fitToHeight = None, 1
    for start in starts:
        for cell in sheet[start]:
            style_heading(cell)


def _wrap(sheet: Worksheet, column: int) -> None:
    for row in range(FIRST_ROW, sheet.max_row + 1):
        sheet.cell(row, column).alignment = Alignment(wrap_text=True)


def _wish_row(view: View, amount: Amount) -> list[Content]:
    quota = amount.quota
    who, when = quota.holders(view.instance), amount.window.in_words(view.instance, quota)
    unit, size = ("hours", 60) if quota.unit == "minutes" else ("sessions", 1)
    got, least, most, miss = (
        None if number is None else round(number / size, 2)
        for number in (amount.got, quota.least, quota.most, amount.miss)
    )
    return [amount.label, who, when, got, least, most, unit, miss, view.obstacles.get(amount)]


def _add_grid(book: Workbook, view: View) -> None:
    instance = view.instance
    lines = sorted({(day, slot) for _, day, slot in (*view.holder, *view.closed)})
    rooms = list(dict.fromkeys(room for room, _ in view.parts))
    headings = ["Day", "Date", "Weekday", "Session"] if instance.first_date else ["Day", "Session"]
    rows: list[list[Content]] = []
    for day, slot in lines:
        dated: list[Content] = [instance.date_of(day), view.weekday_name(day)]
        names = [view.holder.get((room, day, slot)) for room in rooms]
        rows.append([day, *(dated if instance.first_date else []), slot, *names])
    advice = "Grey cells are closed. After an edit, `mss-multi validate` checks this grid."
    if view.timetable and view.timetable.off:
        advice += f" Cells with {OFF_MARK} and a dashed box were off pattern when this was written."
    if view.changes:
        advice += " Bold, boxed cells have changed."
    sheet = add_table(book, GRID_SHEET, advice, [[*headings, *rooms], *rows], {"Session": 12})

    first_column = len(headings) + 1
    sheet.freeze_panes = f"{get_column_letter(first_column)}{FIRST_ROW}"
    fills = {name: fill(colour) for name, colour in {"": CLOSED_COLOUR, **view.colours}.items()}
    week_start = Border(top=Side("thin"))
    previous_monday = None
    for row, (day, slot) in enumerate(lines, FIRST_ROW):
        if (monday := day - instance.weekday(day)) != previous_monday:
            previous_monday = monday
            for column in range(1, first_column + len(rooms)):
                sheet.cell(row, column).border = week_start
        if instance.s_max == 2:
            sheet.cell(row, len(headings)).number_format = _HALF_DAY
        for column, room in enumerate(rooms, first_column):
            cell, box = sheet.cell(row, column), view.box(room, day, slot)
            cell.fill = fills[box.holder or ""]
            notes = [f"Closed: {box.why_closed}"] if box.why_closed else []
            if box.off_pattern:
                cell.number_format, cell.border = _MARKED, _OFF_BOX
                notes.append(f"Off pattern: {box.off_pattern}")
            if box.change:
                cell.font, cell.border = font(bold=True), _CHANGED_BOX
                notes.append(box.change[0].upper() + box.change[1:])
            if notes:
                cell.comment = Comment("\n".join(notes), "mss-multi")
    _follow_edits(sheet, first_column, list(view.colours.values()))


def _follow_edits(sheet: Worksheet, first_column: int, colours: list[str]) -> None:
    """Offer the specialties in a list, and recolour a cell when it changes."""
    corner = f"{get_column_letter(first_column)}{FIRST_ROW}"
    area = f"{corner}:{get_column_letter(sheet.max_column)}{sheet.max_row}"
    for row, colour in enumerate(colours, FIRST_ROW):
        rule = FormulaRule(formula=[f'{corner}&""=Key!$A${row}'], fill=fill(colour))  # type: ignore[no-untyped-call]
        sheet.conditional_formatting.add(area, rule)
    last_row = FIRST_ROW + len(colours) - 1
    choices = DataValidation(type="list", formula1=f"Key!$A${FIRST_ROW}:$A${last_row}", sqref=area)
    sheet.add_data_validation(choices)


def add_timetable(book: Workbook, view: View, timetable: Timetable) -> None:
    """Add the sheet Timetable. Each week prints on its own page, under the hospital's title."""
    weeks = (week._replace(footer=view.footer) for week in timetable.weeks)
    posters = [poster_of(week, view.lines_of) for week in weeks]
    blocks = [_poster_rows(poster) for poster in posters]
    width = max(len(row) for rows in blocks for row in rows)
    rows = [[*row, *[None] * (width - len(row))] for block in blocks for row in block]
    advice = (
        f"It {timetable.summary}. The sheet {GRID_SHEET} marks those with {OFF_MARK}. "
        "Make edits there; this sheet does not follow them."
    )
    sheet = add_table(book, TIMETABLE_SHEET, advice, rows)
    top = FIRST_ROW - 1
    for poster, block in zip(posters, blocks, strict=True):
        if top >= FIRST_ROW:
            sheet.row_breaks.append(Break(top - 1))
        _style_poster(sheet, view, poster, top)
        top += len(block)
    widest = max(posters, key=lambda poster: poster.columns)
    for column, share in enumerate([*[ROOM_SHARE] * (1 + widest.has_part_rows), *widest.widths], 1):
        sheet.column_dimensions[get_column_letter(column)].width = _PRINTED_LETTERS * share
    sheet.row_dimensions[2].height = 30
    sheet.freeze_panes = None
    sheet._print_rows = None  # type: ignore[attr-defined]  # `print_title_rows` ignores None
    sheet.print_area = f"A{FIRST_ROW - 1}:{get_column_letter(width)}{top - 1}"
    sheet.page_margins = PageMargins(left=0.3, right=0.3, top=0.7, bottom=0.3, header=0.3)
    # The space keeps a title that starts with a digit apart from the code for the type's size.
    sheet.oddHeader.left.text = f" {view.title[:_LONGEST_HEADER]}".replace("&", "&&")  # type: ignore[union-attr]
    sheet.oddHeader.left.size = 16  # type: ignore[union-attr]


def _poster_rows(poster: Poster) -> list[list[Content]]:
    """The week's title, its headings, and its rooms. A merged cell has its text once."""

    def spread(texts: Iterable[tuple[str, int]]) -> list[Content]:
        return [it for text, columns in texts for it in (text, *[None] * (columns - 1))]

    week, margin = poster.week, ["Session"] if poster.has_part_rows else []
    rows: list[list[Content]] = [
        [f"{week.title}, {week.dates}"],
        ["Room", *margin, *spread(zip(week.days, map(len, poster.parts), strict=True))],
    ]
    if poster.has_part_headings:
        rows.append([None, *(part for parts in poster.parts for part in parts)])
    for room, part, spans in poster.rows:
        texts = (("\n".join(span.texts), span.columns) for span in spans)
        rows.append([room, *([part] if margin else []), *spread(texts)])
    for note in week.footer:
        rows.append([note])
    return rows


def _style_poster(sheet: Worksheet, view: View, poster: Poster, top: int) -> None:
    left = 2 + poster.has_part_rows
    first_room = top + 2 + poster.has_part_headings

    def merged(row: int, widths: Iterable[int]) -> Iterator[Cell | MergedCell]:
        column = left
        for width in widths:
            if width > 1:
                sheet.merge_cells(None, row, column, row, column + width - 1)
            yield sheet.cell(row, column)
            column += width

    for cell in sheet[top]:
        cell.font, cell.fill = font(14, bold=True), PatternFill()
    sheet.row_dimensions[top].height = 24
    for row in range(top + 1, first_room + len(poster.rows)):
        for column, cell in enumerate(sheet[row][: left - 1 + poster.columns], 1):
            cell.alignment, cell.border = _CENTRED, _THIN_BOX
            cell.font = font(_POSTER_TYPE, bold=column < left)
            if row < first_room:
                style_heading(cell)
    for cell in merged(top + 1, map(len, poster.parts)):
        style_heading(cell)
    for row, _ in enumerate(poster.week.footer, first_room + len(poster.rows)):
        sheet.merge_cells(None, row, 1, row, left - 1 + poster.columns)
        sheet.cell(row, 1).alignment, sheet.row_dimensions[row].height = _CENTRED, 3 * _POSTER_TYPE
    height = min(max(_PRINTED_HEIGHT / len(poster.rows), 2.6 * _POSTER_TYPE), 70)
    for row, line in enumerate(poster.rows, first_room):
        lines = max(len(span.texts) for span in line.spans)
        sheet.row_dimensions[row].height = max(height, 1.3 * lines * _POSTER_TYPE)
        for cell, span in zip(
            merged(row, (it.columns for it in line.spans)), line.spans, strict=True
        ):
            cell.fill = fill(view.colours[span.box.holder] if span.box.holder else CLOSED_COLOUR)


def add_beds(book: Workbook, view: View) -> None:
    peaks: list[list[Content]] = [
        [
            *(load.ward.name, load.ward.beds, load.peak, view.day_title(load.busiest_day)),
            *(load.mean, load.chance, load.safe_beds),
        ]
        for load in view.loads
    ]
    advice = (
        "The beds that are expected to be filled. These figures do not follow edits to the grid."
    )
    headings = ["Ward", "Beds", "Peak", "First reached", "Mean"]
    headings += ["Chance of running out", f"Beds for under {SAFE_PERCENT} %"]
    sheet = add_table(book, "Beds", advice, [headings, *peaks], dict.fromkeys(headings, 16))
    sheet.freeze_panes, sheet.page_setup.orientation = None, "portrait"

    days = range(1, len(view.loads[0].hundredths) + 1)
    columns: list[list[Content]] = [["When", *map(view.day_title, days)]]
    for load in view.loads:
        columns.append([f"{load.ward.name}: filled", *load.by_day])
        columns.append([f"{load.ward.name}: beds", *(load.ward.beds for _ in days)])
    figures = add_table(book, "Beds by day", advice, list(zip(*columns, strict=True)))
    figures.page_setup.orientation = "portrait"
    for number, load in enumerate(view.loads):
        row = FIRST_ROW + len(peaks) + 1 + _CHART_ROWS * number
        sheet.add_chart(_chart(load, figures, 2 + 2 * number), f"A{row}")
        if number and number % 3 == 0:
            sheet.row_breaks.append(Break(row - 1))


def _chart(load: WardLoad, figures: Worksheet, column: int) -> BarChart:
    def cells(column: int, first_row: int) -> Reference:
        return Reference(figures, column, first_row, column, figures.max_row)

    chart = BarChart(gapWidth=15)
    chart.add_data(cells(column, FIRST_ROW - 1), titles_from_data=True)
    chart.set_categories(cells(1, FIRST_ROW))
    chart.series[0].graphicalProperties.solidFill = "4A6D99"
    if load.ward.beds is not None:
        limit = LineChart()
        limit.add_data(cells(column + 1, FIRST_ROW - 1), titles_from_data=True)
        limit.series[0].graphicalProperties.line.solidFill = "B3261E"
        chart += limit
    chart.width, chart.height = 24, 7.4
    chart.x_axis.delete = chart.y_axis.delete = False  # else Excel hides them
    chart.x_axis.tickLblSkip = chart.x_axis.tickMarkSkip = 7
    chart.y_axis.scaling.min, chart.y_axis.scaling.max = 0, load.ticks[-1]
    chart.y_axis.majorUnit = load.ticks.step
    chart.legend = Legend(legendPos="t", overlay=False)
    return chart
