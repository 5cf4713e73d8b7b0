"""A schedule as one self-contained HTML page."""

from itertools import groupby
from pathlib import Path

import jinja2

from mss_multi.formats.tables.schedule_names import OFF_MARK
from mss_multi.model import Period
from mss_multi.model.wording import counted
from mss_multi.presenting.view import CHANGE_HEADINGS, View

_MOST_LISTED = 12  # sessions off pattern, under the timetable and on its page


def schedule_page(view: View) -> str:
    instance = view.instance
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    return environment.get_template("schedule.html.jinja").render(
        view=view,
        title=Path(instance.name).stem,
        plan=instance.describe(Period(1, instance.last_day + 1)),
        change_headings=CHANGE_HEADINGS,
        number={name: index for index, name in enumerate(instance.assignable)},
        by_room=lambda lines: [(it, list(its)) for it, its in groupby(lines, lambda it: it.room)],
        off_mark=OFF_MARK,
        most_listed=_MOST_LISTED,
        counted=counted,
        periods=[(it, list(lines)) for it, lines in groupby(view.shares, lambda line: line.period)],
    )
