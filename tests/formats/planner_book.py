"""A small made-up workbook, to be changed in one way at a time."""

from datetime import date

import openpyxl

import mss_multi

WEEK = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"]
TUESDAY, THURSDAY = date(2028, 3, 14), date(2028, 3, 16)  # days 9 and 11
SHEETS = {
    "Settings": [
        ["Setting", "Value"],
        ["First day", date(2028, 3, 6)],
        ["Last day", date(2028, 4, 14)],
    ],
    "Rooms": [["Room", "hips", "ears"], ["North", "x", "x"], ["South", "x", None]],
    "Opening": [["Room", *WEEK], ["North", 2, 2, 2, 2, 2], ["South", 1, 1, 1, 1, 0]],
    "Closures": [["Room", "From", "To"], ["North", TUESDAY, THURSDAY]],
    "Targets": [
        ["Specialty", "Target", "Tolerance", "Period"],
        ["hips", 70, 6, "each month"],
        ["ears", 30, 6, "each month"],
    ],
}


def write(path, edit=lambda book: None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (SHEETS | sheets).items():
        sheet = book.create_sheet(name.replace("_", " "))
        for row in rows:
            sheet.append(row)
    edit(book)
    book.save(path)
    return path


def loader(folder):
    return lambda *edit, **sheets: mss_multi.load(write(folder / "plan.xlsx", *edit, **sheets))
