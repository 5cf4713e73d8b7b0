"""The sheets that sum a schedule up: its timetable, and the wards' loads."""

from openpyxl.chart import BarChart, LineChart, Reference
from openpyxl.chart.legend import Legend
from openpyxl.styles import Alignment, Border, Side
from openpyxl.workbook import Workbook
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from mss_multi.formats.tables.layouts import GRID_SHEET, Content
from mss_multi.formats.tables.schedule_names import OFF_MARK
from mss_multi.formats.tables.schedule_sheets import TIMETABLE_SHEET
from mss_multi.formats.tables.styled import FIRST_ROW, add_table, fill, style_heading
from mss_multi.presenting.beds import WardLoad
from mss_multi.presenting.pattern import Timetable
from mss_multi.presenting.view import CLOSED_COLOUR, View

_CHART_ROWS = 15


def add_timetable(book: Workbook, view: View, timetable: Timetable) -> None:
    width = 2 + max(len(week.days) for week in timetable.weeks)
    rows: list[list[Content]] = []
    starts = []
    for week in timetable.weeks:
        starts.append(FIRST_ROW - 1 + len(rows))
        rows.append([week.title, "Half-day" if view.instance.s_max == 2 else "", *week.days])
        rows[-1] += [None] * (width - len(rows[-1]))
        for room, part, boxes in week.lines:
            rows.append([room, part, *(view.shown(it.specialty or "closed") for it in boxes)])
        rows.append([])
    advice = (
        f"It {timetable.summary}. The sheet {GRID_SHEET} marks those with {OFF_MARK}. "
        "Make edits there; this sheet does not follow them."
    )
    sheet = add_table(book, TIMETABLE_SHEET, advice, rows)
    sheet.freeze_panes, sheet.page_setup.fitToHeight = None, 1
    for start, week in zip(starts, timetable.weeks, strict=True):
        for cell in sheet[start]:
            style_heading(cell)
        for row, line in enumerate(week.lines, start + 1):
            sheet.row_dimensions[row].height = 22
            for column, name in enumerate((box.specialty for box in line.boxes), 3):
                sheet.cell(row, column).fill = fill(view.colours[name] if name else CLOSED_COLOUR)
            new_room = sheet.cell(row - 1, 1).value != line.room
            for cell in sheet[row]:
                cell.alignment = Alignment(vertical="center")
                cell.border = Border(top=Side("thin" if new_room else None))


def add_beds(book: Workbook, view: View) -> None:
    peaks: list[list[Content]] = [
        [it.ward.name, it.ward.beds, it.peak, view.day_title(it.busiest_day), it.mean]
        for it in view.loads
    ]
    advice = (
        "The beds that are expected to be filled. These figures do not follow edits to the grid."
    )
    headings = ["Ward", "Beds", "Peak", "First reached", "Mean"]
    sheet = add_table(book, "Beds", advice, [headings, *peaks], dict.fromkeys(headings, 26))
    sheet.freeze_panes, sheet.page_setup.orientation = None, "portrait"

    days = range(1, len(view.loads[0].hundredths) + 1)
    columns: list[list[Content]] = [["When", *map(view.day_title, days)]]
    for it in view.loads:
        columns.append([f"{it.ward.name}: filled", *it.by_day])
        columns.append([f"{it.ward.name}: beds", *(it.ward.beds for _ in days)])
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
