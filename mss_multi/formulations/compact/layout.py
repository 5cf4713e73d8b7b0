"""From the shortcut's plans to sessions."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import cycle, islice

from mss_multi.formulations.compact.counts import Plan
from mss_multi.formulations.compact.parts import Part, Pool
from mss_multi.formulations.layout import Column, Layout
from mss_multi.model import Assignment, Instance, Schedule

Columns = dict[Column, list[tuple[str, int, int]]]


def lay_out(instance: Instance, plans: Mapping[Part, Plan]) -> Schedule:
    if instance.repair:
        return Schedule(row for part, plan in plans.items() for row in _repair(part, plan))
    layout, rows = Layout(), []
    for part, plan in plans.items():
        for pool, columns in columns_of(part).items():
            if pool.periods:
                runs = layout.fill(columns, plan.gains[pool])
            else:  # outside every period, the pattern goes on as it is
                turns = cycle(
                    [it for it in pool.allowed if it in instance.specialties] or pool.allowed
                )
                runs = (
                    (columns[it], layout.holder.get(it) or next(turns)) for it in sorted(columns)
                )
            rows += [(*session, name) for sessions, name in runs for session in sessions]
    return Schedule(rows)


def columns_of(part: Part) -> dict[Pool, Columns]:
    """Each pool's sessions by room and weekday. Pools and columns are in order of time."""
    columns: dict[Pool, Columns] = defaultdict(lambda: defaultdict(list))
    for kind, room_days in sorted(part.kinds.items(), key=lambda item: item[1][0][1]):
        of_pool, slots = columns[kind.pool], range(1, len(kind.former) + 1)
        for room, day in room_days:
            of_pool[room, (day - 1) % 7] += [(room, day, slot) for slot in slots]
    for of_pool in columns.values():
        for column in of_pool.values():
            column.sort()
    return columns


def _repair(part: Part, plan: Plan) -> Iterator[Assignment]:
    """Changes fall on neighbouring sessions, so that as few days as may be are disturbed."""
    sessions = defaultdict(list)
    for kind, room_days in part.kinds.items():
        latest_first = iter(sorted(room_days, key=lambda room_day: -room_day[1]))
        for barred, amount in reversed(plan.barring[kind].items()):
            slots = kind.slots(barred)
            for room, day in islice(latest_first, amount):
                for number, slot in enumerate(slots, 1):
                    sessions[slot].append((room, day, number))
    vacant: dict[Pool, list[tuple[str, int, int]]] = defaultdict(list)
    for (pool, former), alike in sessions.items():
        alike.sort(key=lambda session: (-session[1], session))
        lost = len(alike) if former is None else plan.losses[pool, former]
        vacant[pool] += alike[:lost]
        if former is not None:
            yield from (Assignment(*session, former) for session in alike[lost:])
    for pool, free in vacant.items():
        for session, name in zip(free, plan.gains[pool].elements(), strict=True):
            yield Assignment(*session, name)
