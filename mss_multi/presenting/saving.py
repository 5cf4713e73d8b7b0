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
from mss_multi.presenting.colours import CLOSED_COLOUR
from mss_multi.presenting.pages import render_page
from mss_multi.presenting.printing import ROOM_SHARE, poster_of, type_size
from mss_multi.presenting.view import View

SUFFIXES = (".csv", ".lp", ".json", ".xlsx", ".html")

# Sessions that are off pattern are listed under the timetable if there are at most this many.
_MOST_LISTED = 12
# This many lines of missed wishes are printed. They fill less than half a sheet.
_MOST_PRINTED = 8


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
        return schedule_json(view.schedule, view.cost, view.instance.owners)
    if suffix == ".lp":
        return schedule_facts(view.instance, view.schedule)
    return schedule_csv(view.schedule, view.instance)


def schedule_page(view: View) -> str:
    instance = view.instance
    cycle = [poster_of(week, view.lines_of) for week in view.usual_weeks]
    dated = [poster_of(week, view.lines_of) for week in view.dated_weeks.values()]
    return render_page(
        "schedule.html.jinja",
        instance,
        view=view,
        cycle=cycle,
        cycle_type=type_size(cycle),
        printed=[it for it in dated if it.week.is_unusual or not cycle],
        not_printed=[it for it in dated if cycle and not it.week.is_unusual],
        dated_type=type_size(dated),
        room_share=ROOM_SHARE,
        closed_colour=CLOSED_COLOUR,
        number={name: index for index, name in enumerate(instance.assignable)},
        off_mark=OFF_MARK,
        most_listed=_MOST_LISTED,
        most_printed=_MOST_PRINTED,
        counted=counted,
        periods=[
            (period, list(lines))
            for period, lines in groupby(view.shares, lambda line: line.period)
        ],
    )
