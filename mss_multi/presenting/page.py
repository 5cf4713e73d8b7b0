"""A schedule as one self-contained HTML page."""

from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import jinja2

from mss_multi.model import Period
from mss_multi.model.wording import counted
from mss_multi.presenting.pattern import OFF_MARK
from mss_multi.presenting.view import View

_MOST_LISTED = 12  # sessions off pattern, under the timetable and on its page


class Block(NamedTuple):
    """Neighbouring sessions of one room-day that look alike."""

    specialty: str | None
    change: str
    off_pattern: str
    sessions: int


def schedule_page(view: View) -> str:
    instance = view.instance
    changes = {it[:3]: f"was {it.before}" if it.before else "new" for it in view.changes}
    with_afternoons = {room for (room, _), n in view.sessions.items() if n == instance.s_max == 2}

    def blocks(room: str, day: int) -> list[Block]:
        names: list[str | None] = [*view.slots(room, day)]
        while (room, day, len(names) + 1) in changes:  # sessions that have been closed
            names.append(None)
        if len(names) == 1 and room in with_afternoons:  # else it would look like a whole day
            names.append(None)
        looks = [
            (name, changes.get((room, day, n), ""), view.off_pattern(room, day, n))
            for n, name in enumerate(names, 1)
        ]
        return [Block(*look, len(list(alike))) for look, alike in groupby(looks)]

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
        span=lambda first, last: instance.describe(Period(first, last + 1)),
        rooms=list(dict.fromkeys([*view.rooms, *(change.room for change in view.changes)])),
        number={name: index for index, name in enumerate(instance.assignable)},
        blocks=blocks,
        by_room=lambda lines: [(it, list(its)) for it, its in groupby(lines, lambda it: it.room)],
        off_mark=OFF_MARK,
        most_listed=_MOST_LISTED,
        counted=counted,
        periods=[(it, list(lines)) for it, lines in groupby(view.shares, lambda line: line.period)],
    )
