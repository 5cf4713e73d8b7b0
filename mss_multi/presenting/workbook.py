"""A schedule as a coloured workbook, whose grid can be edited and read back."""

from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Border, Side
from openpyxl.utils import get_column_letter
from openpyxl.workbook import Workbook
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from mss_multi.formats.tables.layouts import GRID_SHEET
from mss_multi.formats.tables.styled import FIRST_ROW, add_table, fill, font, new_book, saved
from mss_multi.formats.tables.writer import Content
from mss_multi.presenting.overview_sheets import add_beds, add_timetable
from mss_multi.presenting.pattern import OFF_MARK
from mss_multi.presenting.view import CLOSED_COLOUR, View
from mss_multi.validator import Amount

_THICK, _DASHED = Side("medium"), Side("mediumDashed")
_MARKED = f'"{OFF_MARK} "General;"{OFF_MARK} "-General;"{OFF_MARK} "General;"{OFF_MARK} "@'
"""A number format shows the mark, and leaves the cell's value to be read back."""


def schedule_workbook(view: View) -> bytes:
    book = new_book()
    if view.timetable:
        add_timetable(book, view, view.timetable)
    _add_grid(book, view)
    if view.loads:
        add_beds(book, view)
    describe = view.instance.describe
    shares: list[list[Content]] = [
        [describe(it.period), it.specialty, it.share, it.asked, it.tolerance, it.difference]
        for it in view.shares
    ]
    headings = ["Period", "Specialty", "Share %", f"{view.asked} %", "Tolerance", "Difference"]
    advice = f"Cost: {view.cost_in_words}. These figures do not follow edits to the grid."
    if shares:
        add_table(book, "Shares", advice, [headings, *shares])
    if view.wishes:
        headings = ["Wish", "For", "When", "Got", "At least", "At most", "Unit", "Miss", "Cost"]
        wishes = [_wish_row(view, amount) for amount in view.wishes]
        add_table(book, "Wishes", f"{view.wish_tally}. {advice}", [headings, *wishes])
    if view.instance.repair:
        changes: list[list[Content]] = [
            [describe(it.day), it.room, it.slot, it.before or "(new)", it.after or "(closed)"]
            for it in view.changes
        ]
        advice = "What differs from the schedule that was in force."
        add_table(book, "Changes", advice, [["When", "Room", "Slot", "Was", "Now"], *changes])
    names = [[name] for name in view.colours]
    key = add_table(book, "Key", "The colour of each specialty.", [["Specialty"], *names])
    for row, colour in enumerate(view.colours.values(), FIRST_ROW):
        key.cell(row, 1).fill = fill(colour)
    return saved(book)


def _wish_row(view: View, amount: Amount) -> list[Content]:
    quota = amount.quota
    who, when = quota.holders(view.instance), amount.window.in_words(view.instance, quota)
    unit, size = ("hours", 60) if quota.unit == "minutes" else ("sessions", 1)
    got, least, most, miss = (
        None if number is None else round(number / size, 2)
        for number in (amount.got, quota.least, quota.most, amount.miss)
    )
    return [amount.label, who, when, got, least, most, unit, miss, amount.cost]


def _add_grid(book: Workbook, view: View) -> None:
    instance = view.instance
    gone = [change for change in view.changes if change.after is None]
    lines = sorted({(day, slot) for _, day, slot in view.holder} | {it[1:3] for it in gone})
    rooms = list(dict.fromkeys([*view.rooms, *(change.room for change in gone)]))
    headings = ["Day", "Date", "Weekday", "Slot"] if instance.first_date else ["Day", "Slot"]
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
    sheet = add_table(book, GRID_SHEET, advice, [[*headings, *rooms], *rows])

    first_column = len(headings) + 1
    sheet.freeze_panes = f"{get_column_letter(first_column)}{FIRST_ROW}"
    fills = {name: fill(colour) for name, colour in {"": CLOSED_COLOUR, **view.colours}.items()}
    changed = {change[:3]: change.before for change in view.changes}
    week_start = Border(top=Side("thin"))
    previous_monday = None
    for row, (day, slot) in enumerate(lines, FIRST_ROW):
        if (monday := day - instance.weekday(day)) != previous_monday:
            previous_monday = monday
            for column in range(1, first_column + len(rooms)):
                sheet.cell(row, column).border = week_start
        for column, room in enumerate(rooms, first_column):
            cell = sheet.cell(row, column)
            cell.fill = fills[view.holder.get((room, day, slot), "")]
            notes = []
            if usual := view.off_pattern(room, day, slot):
                cell.number_format, cell.border = (
                    _MARKED,
                    Border(_DASHED, _DASHED, _DASHED, _DASHED),
                )
                notes.append(f"Off pattern: {usual}")
            if (room, day, slot) in changed:
                cell.font, cell.border = font(bold=True), Border(_THICK, _THICK, _THICK, _THICK)
                notes.append(f"Was: {changed[room, day, slot] or 'closed'}")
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
