"""How the schedule in force differs from the hospital as it now stands."""

import logging
from collections import defaultdict
from collections.abc import Collection

from mss_multi.model import InputError, Instance, Period, Schedule
from mss_multi.model.days import runs
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed, with_hint

_log = logging.getLogger("mss_multi")


def check_belongs(instance: Instance, schedule: Schedule) -> None:
    """Sessions may have closed or opened since, but most must be the same, and all the names."""
    known = {"room": [room.name for room in instance.rooms], "specialty": [*instance.assignable]}
    strange = []
    for kind, names in known.items():
        if unknown := sorted({getattr(row, kind) for row in schedule} - {*names, ""}):
            shown = listed((with_hint(name, names) for name in unknown), 4)
            strange.append(f"the hospital has no {kind} {shown}")
    sessions, scheduled = _sessions(instance), {row[:3] for row in schedule}
    alike = 3 * len(sessions & scheduled) >= 2 * max(len(sessions), len(scheduled))
    if alike and strange:
        where = "`mss-multi validate` says where the schedule has it"
        raise InputError(f"{instance.name}: {'; '.join(strange)}; {where}")
    if not alike:
        differences = [
            *strange,
            _some(instance, "the schedule lacks {}", sessions - scheduled),
            _some(instance, "the schedule has {} too many", scheduled - sessions),
        ]
        told = "; ".join(filter(None, differences))
        raise InputError(f"the schedule does not belong to {instance.name}: {told}")


def closed_earlier(
    instance: Instance, schedule: Schedule, first_day: int, last_day: int
) -> dict[str, list[int]]:
    """The days for which the schedule lacks a room altogether, as an earlier repair leaves it."""
    scheduled, closed = {row[:2] for row in schedule}, defaultdict(list)
    for room in instance.rooms:
        for day, _ in room.open_days:
            if first_day <= day <= last_day and (room.name, day) not in scheduled:
                closed[room.name].append(day)
    if closed:
        spans = (
            f"{room} ({instance.describe(Period(first, last + 1))})"
            for room, days in closed.items()
            for first, last in runs(days)
        )
        _log.warning(
            "kept closed, as in the schedule in force: %s. Enter that in %s, "
            "or give --reopen to book it",
            listed(spans, 12),
            instance.name,
        )
    return closed


def warn_of_differences(instance: Instance, schedule: Schedule, first_day: int) -> None:
    sessions, scheduled = _sessions(instance), {row[:3] for row in schedule}
    new = {it for it in sessions - scheduled if it[1] >= first_day}
    gone = scheduled - sessions - instance.closures.keys()
    for how, odd in ("lacks {}, booked here as new", new), ("has {} that the plan lacks", gone):
        if odd:
            _log.warning("the schedule in force %s", _some(instance, how, odd))


def _sessions(instance: Instance) -> set[Session]:
    return {(room.name, day, slot) for room, day, slot in instance.sessions()}


def _some(instance: Instance, how: str, sessions: Collection[Session]) -> str:
    if not sessions:
        return ""
    room, day, _ = min(sessions, key=lambda session: (session[1], session))
    return (
        f"{how.format(counted(len(sessions), 'session'))} (first: {room}, {instance.describe(day)})"
    )
