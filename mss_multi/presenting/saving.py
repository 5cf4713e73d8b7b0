"""Writing a schedule in any format."""

from itertools import groupby
from pathlib import Path

from mss_multi.files import write_atomically
from mss_multi.formats.asp.schedules import schedule_facts
from mss_multi.formats.json_files import schedule_json
from mss_multi.formats.schedules import schedule_csv
from mss_multi.formats.walls.names import OFF_MARK
from mss_multi.model import InputError
from mss_multi.model.wording import counted
from mss_multi.presenting.pages import render_page
from mss_multi.presenting.printing import DAYS_SHARE, cycle_fit, weeks_fit
from mss_multi.presenting.view import View
from mss_multi.presenting.weeks import Line

SUFFIXES = (".csv", ".lp", ".json", ".xlsx", ".html")

_MOST_LISTED = 12  # sessions off pattern, under the timetable
_MOST_PRINTED = 8  # lines of missed wishes, which then fill less than half a sheet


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
        return schedule_page(view)
    if suffix == ".json":
        return schedule_json(view.schedule, view.cost)
    if suffix == ".lp":
        return schedule_facts(view.instance, view.schedule)
    return schedule_csv(view.schedule, view.instance)


def _by_room(lines: list[Line]) -> list[tuple[str, list[Line]]]:
    return [(room, list(group)) for room, group in groupby(lines, lambda line: line.room)]


def schedule_page(view: View) -> str:
    instance, weeks = view.instance, [view.week(days) for days in view.weeks]
    return render_page(
        "schedule.html.jinja",
        instance,
        view=view,
        weeks=weeks,
        weeks_fit=weeks_fit(weeks),
        cycle_fit=cycle_fit(view.timetable.weeks) if view.timetable else None,
        days_share=DAYS_SHARE,
        number={name: index for index, name in enumerate(instance.assignable)},
        by_room=_by_room,
        off_mark=OFF_MARK,
        most_listed=_MOST_LISTED,
        most_printed=_MOST_PRINTED,
        counted=counted,
        periods=[
            (period, list(lines))
            for period, lines in groupby(view.shares, lambda line: line.period)
        ],
    )
