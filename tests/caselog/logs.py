"""A made-up log of four weeks, and ways to save it."""

import csv
import io
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl

from mss_multi.caselog.cases import read_log

MARK = "Zq"
"""In every cell that is about a patient."""
HEADINGS = ["Patient", "Date", "Theatre", "Specialty", "Start", "End", "Remark"]
MONDAY = datetime(2027, 3, 1)


def case(day, room, specialty, start, end):
    """The day counts from MONDAY, and the times are hours."""
    date = MONDAY + timedelta(day)
    return [date.date(), room, specialty, *(date + timedelta(hours=it) for it in (start, end))]


def usual_cases():
    """A is Eyes', but Skin's on Tuesdays. B is Hips', in the mornings, and closed on Fridays."""
    for day in (it for it in range(28) if it % 7 < 5):
        for start, end in ((8, 10), (10.5, 13), (13.5, 16)):
            yield case(day, "A", "Skin" if day % 7 == 1 else "Eyes", start, end)
        if day % 7 < 4:
            yield case(day, "B", "Hips", 8, 11)


def rows(*extra, cases=None):
    cases = [*(usual_cases() if cases is None else cases), *extra]
    return [[f"{MARK}name{at}", *it, f"{MARK}note, {at}"] for at, it in enumerate(cases)]


def text(table=None, headings=HEADINGS, date="%Y-%m-%d", time="%H:%M", separator=","):
    def spelt(cell):
        if not hasattr(cell, "strftime"):
            return cell
        form = time if isinstance(cell, datetime) else date
        return cell.strftime(form) if isinstance(form, str) else form(cell)

    file = io.StringIO()
    writer = csv.writer(file, delimiter=separator, lineterminator="\n")
    writer.writerows([headings] if headings else [])
    writer.writerows(map(spelt, row) for row in (rows() if table is None else table))
    return file.getvalue()


def saved(content):
    path = Path("log.csv")
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, table in sheets.items():
        sheet = book.create_sheet(name)
        for row in table:
            sheet.append(row)
    return book


def cases_in(path, **options):
    log = read_log(Path(path), options.pop("told", {}), **options)
    assert not log.skipped
    return sorted(log.cases.values())
