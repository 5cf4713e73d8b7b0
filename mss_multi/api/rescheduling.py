"""Repairing the schedule in force."""

import logging
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date

from mss_multi.api.solving import DEFAULT_BACKEND, solve
from mss_multi.model import (
    Backend,
    Cap,
    Change,
    InputError,
    Instance,
    Level,
    Period,
    Repair,
    Result,
    Room,
    Schedule,
)
from mss_multi.model.days import runs
from mss_multi.model.goals import Goal
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed, with_hint
from mss_multi.runner.job import Limits

_log = logging.getLogger("mss_multi")


@dataclass(frozen=True, kw_only=True)
class Rescheduled(Result):
    """The result of `reschedule`."""

    instance: Instance
    """The rescheduling problem that was solved, for `validate`, `explain` and `save_schedule`."""
    changes: tuple[Change, ...]


def reschedule(
    instance: Instance,
    schedule: Schedule,
    *,
    close: Mapping[str, Iterable[int | date]] | None = None,
    caps: Iterable[Cap] = (),
    freeze_before: int | date | None = None,
    changes_first: bool = False,
    reopen: bool = False,
    backend: str | Backend = DEFAULT_BACKEND,
    time_limit: float = Limits.time_limit,
    memory_limit: int = Limits.memory_limit,
    threads: int = Limits.threads,
    seed: int = 0,
) -> Rescheduled:
    """Repair `schedule` for the instance as it now stands. `close` has the days for each room.

    The instance's goals come first, unless `changes_first`; its rules hold either way. A room
    stays closed on a day for which the schedule lacks it, unless `reopen`.
    """
    problem = repair_problem(
        instance, schedule, close or {}, caps, freeze_before, changes_first, reopen=reopen
    )
    result = solve(
        problem,
        backend,
        time_limit=time_limit,
        memory_limit=memory_limit,
        threads=threads,
        seed=seed,
    )
    assert problem.repair
    changes = result.schedule.changes_from(problem.repair.in_force) if result.schedule else ()
    return Rescheduled(**vars(result), instance=problem, changes=tuple(changes))


def repair_problem(
    instance: Instance,
    schedule: Schedule,
    close: Mapping[str, Iterable[int | date]],
    caps: Iterable[Cap],
    freeze_before: int | date | None,
    changes_first: bool,
    *,
    reopen: bool = False,
    last_listed: int = 0,
) -> Instance:
    """The instance that `reschedule` solves.

    `last_listed` is the last day in the schedule's file, which may be after its last session.
    """
    schedule = Schedule(row for row in schedule if row.day >= 1)  # the plan may have moved on
    _check_belongs(instance, schedule)
    first_free = 0 if freeze_before is None else _day(instance, freeze_before)
    instance = _with_closures(instance, close)
    if not reopen:
        last = max(last_listed, *(row.day for row in schedule))
        instance = _with_closures(instance, _closed_earlier(instance, schedule, first_free, last))
    _warn_of_differences(instance, schedule, first_free)
    schedule = Schedule(row for row in schedule if row.specialty)  # a blank is free to be filled
    earlier = instance.repair or Repair(schedule)
    repair = Repair(
        schedule,
        frozen_days=earlier.frozen_days | {*range(1, min(first_free, instance.last_day + 1))},
        caps=(*earlier.caps, *caps),
        changes_first=changes_first or earlier.changes_first,
    )
    for cap in repair.caps[len(earlier.caps) :]:
        if cap.specialty not in instance.assignable:
            raise InputError(
                f"there is no specialty {with_hint(cap.specialty, instance.assignable)}"
            )
    problem = replace(instance, repair=repair, goals=_goals(instance, repair))
    return _with_past_as_scheduled(problem, schedule, first_free)


def _goals(instance: Instance, repair: Repair) -> tuple[Goal, ...] | None:
    """Stated goals keep their order. A repair counts its changes, after them or first."""
    if instance.goals is None:
        return None
    goals = instance.goals if Level.CHANGES in instance.goals else (*instance.goals, Level.CHANGES)
    return tuple(
        sorted(goals, key=lambda level: repair.changes_first and level is not Level.CHANGES)
    )


def _day(instance: Instance, when: int | date) -> int:
    if isinstance(when, int):
        return when
    if not instance.first_date:
        raise InputError(f"the plan has no dates, so give a day number instead of {when}")
    return when.toordinal() - instance.first_date.toordinal() + 1


def _with_closures(instance: Instance, close: Mapping[str, Iterable[int | date]]) -> Instance:
    rooms, idle = {room.name: room for room in instance.rooms}, []
    closures = dict(instance.closures)
    for name, whens in close.items():
        if name not in rooms:
            raise InputError(f"there is no room {with_hint(name, rooms)}")
        days = {_day(instance, when) for when in whens}
        still_open = tuple(opening for opening in rooms[name].open_days if opening[0] not in days)
        if still_open == rooms[name].open_days:
            idle.append(name)
        for day, sessions in {*rooms[name].open_days} - {*still_open}:
            closures |= {(name, day, slot): "" for slot in range(1, sessions + 1)}
        rooms[name] = replace(rooms[name], open_days=still_open)
    if idle:
        _log.warning("%s: no session on the days to close", listed(idle))
    return replace(instance, rooms=tuple(rooms.values()), closures=closures)


def _with_past_as_scheduled(instance: Instance, schedule: Schedule, first_free: int) -> Instance:
    """Before `first_free`, a session that the schedule lacks did not take place."""
    slots = {row[:2]: row.slot for row in schedule}

    def held(room: Room) -> Iterator[tuple[int, int]]:
        for day, sessions in room.open_days:
            if day >= first_free:
                yield day, sessions
            elif slots.get((room.name, day), 0) > 0:
                yield day, min(sessions, slots[room.name, day])

    rooms = (replace(room, open_days=tuple(held(room))) for room in instance.rooms)
    return replace(instance, rooms=tuple(rooms))


def _check_belongs(instance: Instance, schedule: Schedule) -> None:
    """Refuse another hospital's schedule: two thirds of the sessions and all names must match."""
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
            _sessions_in_words(instance, "the schedule lacks {}", sessions - scheduled),
            _sessions_in_words(instance, "the schedule has {} too many", scheduled - sessions),
        ]
        told = "; ".join(filter(None, differences))
        raise InputError(f"the schedule does not belong to {instance.name}: {told}")


def _closed_earlier(
    instance: Instance, schedule: Schedule, first_day: int, last_day: int
) -> dict[str, list[int]]:
    """Each room's open days that the schedule lacks, as after an earlier repair's closure."""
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


def _warn_of_differences(instance: Instance, schedule: Schedule, first_day: int) -> None:
    sessions, scheduled = _sessions(instance), {row[:3] for row in schedule}
    new = {session for session in sessions - scheduled if session[1] >= first_day}
    gone = scheduled - sessions - instance.closures.keys()
    for how, odd in ("lacks {}, booked here as new", new), ("has {} that the plan lacks", gone):
        if odd:
            _log.warning("the schedule in force %s", _sessions_in_words(instance, how, odd))


def _sessions(instance: Instance) -> set[Session]:
    return {(room.name, day, slot) for room, day, slot in instance.sessions()}


def _sessions_in_words(instance: Instance, how: str, sessions: Collection[Session]) -> str:
    if not sessions:
        return ""
    room, day, _ = min(sessions, key=lambda session: (session[1], session))
    return (
        f"{how.format(counted(len(sessions), 'session'))} (first: {room}, {instance.describe(day)})"
    )
