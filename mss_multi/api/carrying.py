"""Carrying the repeating pattern of an earlier schedule forward into the plan."""

import logging
from collections import Counter, defaultdict

from mss_multi.model import InputError, Instance, Period, Schedule
from mss_multi.model.instance import held_empty
from mss_multi.model.leave import commonest
from mss_multi.model.wording import counted, listed
from mss_multi.validator import validate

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
    usual = {place: commonest(names) for place, names in holders.items()}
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
    schedule = Schedule([*(row for row in earlier if row.day >= 1), *carried])
    _warn_of_swapped_weeks(instance, schedule, days.start)
    return schedule


def _warn_of_swapped_weeks(instance: Instance, carried: Schedule, earlier_start: int) -> None:
    """The sheets may count week 1 from their own first day, while the pattern goes by date."""
    cycle, monday = instance.cycle or 7, earlier_start - instance.weekday(earlier_start)
    shift = (1 - instance.weekday(1) - monday) % cycle
    if instance.week_one is not None or cycle % 7 or not shift:
        return
    holders = {row[:3]: row.specialty for row in carried}
    restarted = Schedule(
        (room, day, slot, holders.get((room, (day - shift - 1) % cycle + 1, slot)) or name)
        for room, day, slot, name in carried
    )
    if len(validate(instance, restarted).violations) < len(validate(instance, carried).violations):
        _log.warning(
            "%s: its rules count week 1 from its own first day, which is in week %s of the earlier "
            "schedule, so lists of alternate weeks would swap. To keep them in step, add the row "
            '"Week 1 starts" to Settings, with the date %s',
            instance.name,
            shift // 7 + 1,
            instance.describe(monday),
        )


def _in_words(instance: Instance, earlier: Period, cycle: int) -> str:
    first = min(day for day in instance.calendar if day >= earlier.end)
    words = (
        f"the schedule is for {instance.describe(earlier)}, so its repeating pattern is carried "
        f"forward from {instance.describe(first)}, without its one-off exceptions"
    )
    if cycle > 7 and not cycle % 7:
        in_week_one = earlier.start if instance.week_one is None else instance.week_one
        monday = in_week_one - instance.weekday(in_week_one)
        words += f"; that day falls in week {(first - monday) % cycle // 7 + 1} of its cycle"
    return words
