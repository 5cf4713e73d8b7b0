"""An instance as a planner's tables."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from mss_multi.formats.tables import layouts
from mss_multi.formats.tables.layouts import Layout
from mss_multi.formats.tables.sheet import fold
from mss_multi.model import InputError, Instance, Period, Room
from mss_multi.model.days import runs

Content = str | int | date | None


class Page(NamedTuple):
    layout: Layout
    rows: Sequence[Sequence[Content]]
    """The headings come first."""


def instance_pages(instance: Instance) -> list[Page]:
    def day(number: int) -> Content:
        return instance.date_of(number) or (f"day {number}" if instance.first_date else number)

    def span(period: Period) -> list[Content]:
        return [day(period.start), day(period.end - 1)]

    repair = instance.repair
    caps = repair.caps if repair else ()
    names = [*instance.assignable, *(it.specialty for it in (*instance.requests, *caps))]
    specialties = list(dict.fromkeys(names))
    _check_distinct(specialties)
    _check_distinct(room.name for room in instance.rooms)

    settings: list[Sequence[Content]] = [
        [layouts.FIRST_DAY, day(1)],
        [layouts.LAST_DAY, day(instance.last_day)],
        *([layouts.NO_SHARE, name] for name in specialties if name not in instance.specialties),
    ]
    if instance.s_max != max(n for room in instance.rooms for _, n in room.open_days):
        settings.append([layouts.S_MAX, instance.s_max])
    if repair and repair.changes_first:
        settings.append([layouts.CHANGES_FIRST, "yes"])
    weeks = {room: _usual_week(instance, room) for room in instance.rooms}

    def page(layout: Layout, headings: Sequence[str], rows: Iterable[Sequence[Content]]) -> Page:
        return Page(layout, [headings, *rows])

    when = ["Period", "From", "To"]
    pages = [
        page(
            layouts.SETTINGS, ["Setting", "Value"], [*settings, [layouts.VERSION, layouts.FORMAT]]
        ),
        page(
            layouts.ROOMS,
            ["Room", *specialties],
            ([it.name, *("x" * (s in it.specialties) for s in specialties)] for it in weeks),
        ),
        page(
            layouts.OPENING, ["Room", *layouts.WEEKDAYS], ([r.name, *w] for r, w in weeks.items())
        ),
        page(
            layouts.CLOSURES,
            ["Room", "From", "To", "Sessions", "Note"],
            (
                [room.name, day(first), day(last), sessions or None]
                for room, week in weeks.items()
                for first, last, sessions in _exceptions(instance, room, week)
            ),
        ),
        page(
            layouts.TARGETS,
            ["Specialty", "Target %", "Tolerance", *when],
            ([t.specialty, t.share, t.tolerance, None, *span(t.period)] for t in instance.targets),
        ),
        page(
            layouts.NEEDS,
            ["Specialty", "Need %", *when],
            ([it.specialty, it.share, None, *span(it.period)] for it in instance.needs),
        ),
    ]
    if repair:
        in_force = ([it.room, day(it.day), it.slot, it.specialty] for it in repair.in_force)
        frozen = ([day(first), day(last)] for first, last in runs(repair.frozen_days))
        capped = ([it.specialty, it.room_days, None, *span(it.period)] for it in caps)
        pages += [
            page(layouts.IN_FORCE, ["Room", "Day", "Slot", "Specialty"], in_force),
            page(layouts.FROZEN, ["From", "To"], frozen),
            page(layouts.CAPS, ["Specialty", "Room-days", *when], capped),
        ]
    return pages


def _usual_week(instance: Instance, room: Room) -> list[int]:
    sessions, seen = dict(room.open_days), [Counter[int]() for _ in range(7)]
    for day in range(1, instance.last_day + 1):
        seen[instance.weekday(day)][sessions.get(day, 0)] += 1
    return [max(counts, key=lambda n: (counts[n], n), default=0) for counts in seen]


def _exceptions(instance: Instance, room: Room, week: list[int]) -> list[tuple[int, int, int]]:
    sessions, unusual, extra = dict(room.open_days), defaultdict(list), []
    for day in range(1, instance.last_day + 1):
        number, usual = sessions.get(day, 0), week[instance.weekday(day)]
        if number and not usual:
            extra.append((day, day, number))  # a row for several days opens none
        elif number != usual:
            unusual[number].append(day)
    spans = [(*run, number) for number, days in unusual.items() for run in runs(days)]
    return sorted(spans + extra)


def _check_distinct(names: Iterable[str]) -> None:
    seen: dict[str, str] = {}
    for name in names:
        if seen.setdefault(fold(name), name) != name:
            raise InputError(
                f'in tables, "{name}" and "{seen[fold(name)]}" would be one name; rename one'
            )
