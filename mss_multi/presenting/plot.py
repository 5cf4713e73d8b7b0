"""A schedule as a picture, for a notebook or a paper."""

from collections import defaultdict
from itertools import groupby
from textwrap import wrap
from typing import TYPE_CHECKING

from mss_multi.model import InputError, Instance, Schedule
from mss_multi.model.checks import check_type
from mss_multi.model.days import WEEKDAYS, Days, day_number, listed_days
from mss_multi.presenting.colours import CLOSED_COLOUR, EMPTY_COLOUR, colours_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_DAYS_WITH_NAMES = 10
_MOST_DAY_LABELS = 12
_LETTERS_AN_INCH = 15  # at the size of the names
_WIDTH, _HEIGHT_OF_A_ROOM, _HEIGHT_OF_MARGINS, _MOST_HEIGHT = 10, 0.7, 1.0, 12  # inches


def plot_schedule(
    instance: Instance, schedule: Schedule, *, days: Days | None = None, ax: "Axes | None" = None
) -> "Axes":
    """Draw a schedule with matplotlib, and return the axes.

    Each room is a row. Each day on which some room is open is a column, with its first session on
    top. Each specialty has a colour, and a closed room is grey. Up to ten days, the sessions also
    show their names.

    Args:
        instance: The instance that the schedule is for.
        schedule: The schedule to draw.
        days: The days to draw, as day numbers or dates. None means the whole plan.
        ax: The axes to draw on. None makes a new figure.
    """
    from matplotlib import pyplot
    from matplotlib.axes import Axes

    check_type(instance, Instance, "the instance")
    check_type(schedule, Schedule, "the schedule")
    shown = _open_days_among(instance, days)
    if ax is None:
        height = min(_HEIGHT_OF_MARGINS + _HEIGHT_OF_A_ROOM * len(instance.rooms), _MOST_HEIGHT)
        _, ax = pyplot.subplots(figsize=(_WIDTH, height), layout="constrained")
    check_type(ax, Axes, "ax")
    _draw_sessions(ax, instance, schedule, shown)
    _label_axes(ax, instance, shown)
    return ax


def _open_days_among(instance: Instance, days: Days | None) -> list[int]:
    if days is None:
        return [*instance.calendar]
    chosen = {day_number(day, instance.first_date) for day in listed_days(days)}
    if not (shown := [day for day in instance.calendar if day in chosen]):
        raise InputError("no room is open on any of the days to draw")
    return shown


def _draw_sessions(ax: "Axes", instance: Instance, schedule: Schedule, days: list[int]) -> None:
    from matplotlib.collections import PolyCollection
    from matplotlib.patches import Patch

    column_of = {day: column for column, day in enumerate(days)}
    row_of = {room.name: row for row, room in enumerate(instance.rooms)}
    full_day = {it.name: max(dict(it.open_days).values(), default=1) for it in instance.rooms}
    colours = defaultdict(lambda: EMPTY_COLOUR, colours_of(instance))
    boxes, names = [], []
    inches = ax.get_window_extent().width / ax.figure.dpi
    letters = max(3, int(inches / len(days) * _LETTERS_AN_INCH))
    in_view = [it for it in schedule if it.room in row_of and it.day in column_of]
    # One box for each run of sessions that a name has in a room on a day.
    for (room, day, name), run in groupby(in_view, lambda it: (it.room, it.day, it.specialty)):
        slots, left = [it.slot for it in run], column_of[day]
        top = row_of[room] + (slots[0] - 1) / full_day[room]
        bottom = row_of[room] + slots[-1] / full_day[room]
        boxes.append([(left, top), (left + 1, top), (left + 1, bottom), (left, bottom)])
        names.append(name)
        if len(days) <= _MOST_DAYS_WITH_NAMES:
            middle = left + 0.5, (top + bottom) / 2
            ax.annotate(
                _fitted(name, letters), middle, ha="center", va="center", size=8, parse_math=False
            )
    fills = [f"#{colours[name]}" for name in names]
    ax.add_collection(PolyCollection(boxes, facecolors=fills, edgecolors="white", linewidths=0.5))
    ax.set_facecolor(f"#{CLOSED_COLOUR}")
    drawn = {*map(instance.specialty_of, names)}
    entries = [name for name in instance.assignable if name in drawn]
    keys = [Patch(facecolor=f"#{colours[name]}", edgecolor="grey") for name in entries]
    if len(in_view) < len(days) * sum(full_day.values()):
        entries.append("closed")
        keys.append(Patch(facecolor=f"#{CLOSED_COLOUR}", edgecolor="grey"))
    legend = ax.legend(keys, [""] * len(keys), loc="upper left", bbox_to_anchor=(1, 1))
    legend.set_title("specialty")
    for text, name in zip(legend.get_texts(), entries, strict=True):
        text.set(text=name, parse_math=False)  # as a label, a name that starts with _ is hidden


def _fitted(name: str, letters: int) -> str:
    """The name on one or two lines, each cut to so many letters."""
    first, *rest = wrap(name, letters, break_long_words=False) or [""]
    lines = filter(None, [first, " ".join(rest)])
    return "\n".join(line if len(line) <= letters else f"{line[: letters - 1]}." for line in lines)


def _label_axes(ax: "Axes", instance: Instance, days: list[int]) -> None:
    def week(day: int) -> int:
        return day - instance.weekday(day)

    def label(day: int) -> str:
        when = instance.date_of(day)
        if not when:
            return f"day {day}"
        return f"{WEEKDAYS[when.weekday()][:3]}\n{when.day} {when:%b}"

    rooms, columns = [room.name for room in instance.rooms], [*range(len(days))]
    week_starts = [it for it in columns[1:] if week(days[it]) != week(days[it - 1])]
    ax.vlines(week_starts, 0, len(rooms), color="black", linewidth=0.8)
    ax.hlines(range(1, len(rooms)), 0, len(days), color="black", linewidth=0.8)
    labelled = columns if len(days) <= _MOST_DAY_LABELS else [0, *week_starts]
    labelled = labelled[:: 1 + (len(labelled) - 1) // _MOST_DAY_LABELS]
    ax.set_xticks([column + 0.5 for column in labelled], [label(days[it]) for it in labelled])
    ax.set_yticks([row + 0.5 for row in range(len(rooms))], rooms, parse_math=False)
    ax.set(xlim=(0, len(days)), ylim=(len(rooms), 0), ylabel="room")
    ax.tick_params(length=0)
