"""Carrying the repeating pattern of an earlier schedule forward into the plan."""

import logging
from collections import Counter, defaultdict

from mss_multi.model import InputError, Instance, Period, Schedule
from mss_multi.model.instance import held_empty
from mss_multi.model.wording import counted, listed

_log = logging.getLogger("mss_multi")


def carried_forward(instance: Instance, earlier: Schedule, last_listed: int) -> Schedule:
    """The schedule's days in the plan, and after them its pattern, in step by date.

    Days before the plan have numbers below 1. Where the pattern has nobody, a session is blank.
    """
    cycle, held = instance.cycle or 7, held_empty(instance)
    holders: dict[tuple[str, int, int], Counter[str]] = defaultdict(Counter)
    for room, day, slot, specialty in earlier:
        if specialty:
            holders[room, day % cycle, slot][specialty] += 1
    usual = {place: names.most_common(1)[0][0] for place, names in holders.items()}
    carried = [
        (room.name, day, slot, held.get((room.name, day, slot), usual.get(place, "")))
        for room, day, slot in instance.sessions()
        if day > last_listed
        for place in [(room.name, day % cycle, slot)]
    ]
    if not carried:
        return earlier
    rooms = {room.name for room in instance.rooms}
    gone = listed(sorted({row.room for row in earlier} - rooms))
    blank = sum(not row[3] for row in carried)
    remarks = [f"the hospital has no room {gone}"] if gone else []
    if blank:
        remarks.append(f"it has nobody for {counted(blank, 'session')} of the plan")
    if 3 * blank > len(carried) and last_listed < 1:
        raise InputError(f"the schedule does not belong to {instance.name}: {'; '.join(remarks)}")
    days = Period(min(row.day for row in earlier), last_listed + 1)
    _log.warning("%s", "; ".join([_in_words(instance, days, cycle), *remarks]))
    return Schedule([*(row for row in earlier if row.day >= 1), *carried])


def _in_words(instance: Instance, earlier: Period, cycle: int) -> str:
    first = min(day for day in instance.calendar if day >= earlier.end)
    words = (
        f"the schedule is for {instance.describe(earlier)}, so its repeating pattern is carried "
        f"forward from {instance.describe(first)}, without its one-off exceptions"
    )
    if cycle > 7 and not cycle % 7:
        monday = earlier.start - instance.weekday(earlier.start)
        words += f"; that day falls in week {(first - monday) % cycle // 7 + 1} of its cycle"
    return words
