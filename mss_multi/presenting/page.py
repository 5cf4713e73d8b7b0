"""A schedule as one self-contained HTML page."""

from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import jinja2

from mss_multi.model import Period
from mss_multi.presenting.view import View


class Block(NamedTuple):
    """Neighbouring sessions of one room-day that look alike."""

    specialty: str | None
    change: str
    sessions: int


def schedule_page(view: View) -> str:
    instance = view.instance
    changes = {it[:3]: f"was {it.before}" if it.before else "new" for it in view.changes}

    def blocks(room: str, day: int) -> list[Block]:
        names: list[str | None] = [*view.slots(room, day)]
        while (room, day, len(names) + 1) in changes:  # sessions that have been closed
            names.append(None)
        looks = [(name, changes.get((room, day, n), "")) for n, name in enumerate(names, 1)]
        return [Block(*look, len(list(alike))) for look, alike in groupby(looks)]

    template = Path(__file__).with_name("schedule.html.jinja").read_text(encoding="utf-8")
    environment = jinja2.Environment(
        autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )
    return environment.from_string(template).render(
        view=view,
        title=Path(instance.name).stem,
        span=lambda first, last: instance.describe(Period(first, last + 1)),
        rooms=list(dict.fromkeys([*view.rooms, *(change.room for change in view.changes)])),
        number={name: index for index, name in enumerate(instance.assignable)},
        blocks=blocks,
        periods=[(it, list(lines)) for it, lines in groupby(view.shares, lambda line: line.period)],
    )
