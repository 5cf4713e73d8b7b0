"""A schedule laid out as a table: a row for each session, or a grid of days and rooms."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from mss_multi.model.days import date_of_day
from mss_multi.model.owners import specialty_and_owner
from mss_multi.model.wording import counted, natural_order

_MOST_DAYS_SHOWN = 20

Rows = Iterable[tuple[str, int, int, str]]


def table_of_sessions(
    schedule: Rows, first_date: date | None, owners: Mapping[str, str]
) -> tuple[list[str], list[list[object]]]:
    """The headings and rows. There is a column owner if there are owners, and date with dates."""
    headings = ["room", "day", "slot", "specialty"]
    headings += ["owner"] if owners else []
    headings += ["date"] if first_date else []
    rows: list[list[object]] = []
    for room, day, slot, name in schedule:
        dates = [date_of_day(day, first_date)] if first_date else []
        rows.append([room, day, slot, *specialty_and_owner(name, owners), *dates])
    return headings, rows


def grid_of_days(
    schedule: Rows, first_date: date | None, room_order: Sequence[str], *, as_html: bool
) -> str:
    """A row for each of the first days, and a column for each room.

    A cell has one name if that specialty has the whole day, and otherwise one for each session. A
    dash is a session that the room has on other days, but not on this one.
    """
    from tabulate import tabulate

    names: dict[int, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for room, day, _, name in schedule:
        names[day][room].append(name)
    rooms = sorted({room for of_day in names.values() for room in of_day}, key=natural_order)
    rooms.sort(key=lambda room: room_order.index(room) if room in room_order else len(room_order))
    days = sorted(names)
    most = {room: max(len(names[day][room]) for day in days) for room in rooms}

    def heading(day: int) -> str:
        when = date_of_day(day, first_date)
        return f"{when:%a} {when}" if when else str(day)

    def cell(day: int, room: str) -> str:
        holders = names[day][room] + ["-"] * (most[room] - len(names[day][room]))
        return holders[0] if len({*holders}) == 1 else " / ".join(holders)

    rows = [[heading(day), *(cell(day, room) for room in rooms)] for day in days[:_MOST_DAYS_SHOWN]]
    style = "html" if as_html else "simple"  # the first escapes the names
    grid = tabulate(rows, ["day", *rooms], tablefmt=style, disable_numparse=bool(rows))
    if hidden := len(days) - len(rows):
        remark = f"and {counted(hidden, 'more day')}; to_frame() has them all"
        return f"{grid}\n<p>{remark}</p>" if as_html else f"{grid}\n{remark}"
    return str(grid)
