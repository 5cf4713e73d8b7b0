"""A schedule as CSV: room, day, slot, specialty, and the date where there is one."""

from mss_multi.model import Assignment, Instance, Schedule
from mss_multi.spreadsheet_text import csv_text


def schedule_csv(schedule: Schedule, instance: Instance | None = None) -> str:
    if not instance or not instance.first_date:
        return csv_text([Assignment._fields, *schedule])
    dated = ((*row, instance.date_of(row.day)) for row in schedule)
    return csv_text([(*Assignment._fields, "date"), *dated])
