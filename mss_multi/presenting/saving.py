"""Writing a schedule in any format."""

from pathlib import Path

from mss_multi.files import write_atomically
from mss_multi.formats.asp.schedules import schedule_facts
from mss_multi.formats.json_files import schedule_json
from mss_multi.formats.schedule_csv import schedule_csv
from mss_multi.model import InputError
from mss_multi.presenting.view import View

SUFFIXES = (".csv", ".lp", ".json", ".xlsx", ".html")


def write_schedule(path: Path, view: View) -> None:
    if not view.verdict.valid:
        raise InputError(
            f"{path}: not written, as the schedule breaks {view.verdict.violations[0]}"
        )
    write_atomically(path, _content(path.suffix.lower(), view))


def _content(suffix: str, view: View) -> str | bytes:
    if suffix == ".xlsx":
        from mss_multi.presenting.workbook import schedule_workbook

        return schedule_workbook(view)
    if suffix == ".html":
        from mss_multi.presenting.page import schedule_page

        return schedule_page(view)
    if suffix == ".json":
        return schedule_json(view.schedule, view.cost)
    if suffix == ".lp":
        return schedule_facts(view.instance, view.schedule)
    return schedule_csv(view.schedule, view.instance)
