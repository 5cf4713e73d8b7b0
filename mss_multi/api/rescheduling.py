"""Repairing the schedule in force."""

import logging
from collections.abc import Iterable, Iterator, Mapping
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
    Repair,
    Result,
    Room,
    Schedule,
)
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
    backend: str | Backend = DEFAULT_BACKEND,
    time_limit: float = Limits.time_limit,
    memory_limit: int = Limits.memory_limit,
    threads: int = Limits.threads,
    seed: int = 0,
) -> Rescheduled:
    """Repair `schedule` for the instance as it now stands. `close` has the days for each room.

    The instance's goals come first, unless `changes_first`; its rules hold either way.
    """
    problem = repair_problem(instance, schedule, close or {}, caps, freeze_before, changes_first)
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
) -> Instance:
    """The instance that `reschedule` solves."""
    schedule = Schedule(row for row in schedule if row.day >= 1)  # the plan may have moved on
    _check_belongs(instance, schedule)
    earlier = instance.repair or Repair(schedule)
    first_free = 0 if freeze_before is None else _day(instance, freeze_before)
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
    problem = replace(_closed(instance, close), repair=repair, goals=_goals(instance, repair))
    return _as_it_was(problem, schedule, first_free)


def _goals(instance: Instance, repair: Repair) -> tuple[Level, ...] | None:
    """Stated goals keep their order. A repair counts its changes, after them or first."""
    if instance.goals is None:
        return None
    goals = dict.fromkeys([*instance.goals, Level.CHANGES])
    return tuple(sorted(goals, key=lambda it: repair.changes_first and it is not Level.CHANGES))


def _day(instance: Instance, when: int | date) -> int:
    if isinstance(when, int):
        return when
    if not instance.first_date:
        raise InputError(f"the instance has no dates, so give a day number instead of {when}")
    return when.toordinal() - instance.first_date.toordinal() + 1


def _closed(instance: Instance, close: Mapping[str, Iterable[int | date]]) -> Instance:
    rooms, idle = {room.name: room for room in instance.rooms}, []
    for name, whens in close.items():
        if name not in rooms:
            raise InputError(f"there is no room {with_hint(name, rooms)}")
        days = {_day(instance, when) for when in whens}
        still_open = tuple(it for it in rooms[name].open_days if it[0] not in days)
        if still_open == rooms[name].open_days:
            idle.append(name)
        rooms[name] = replace(rooms[name], open_days=still_open)
    if idle:
        _log.warning("%s: no session on the days to close", listed(idle))
    return replace(instance, rooms=tuple(rooms.values()))


def _as_it_was(instance: Instance, schedule: Schedule, first_free: int) -> Instance:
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
    """Sessions may have closed or opened since, but most must be the same, and all the names."""
    known = {"room": [room.name for room in instance.rooms], "specialty": [*instance.assignable]}
    differences = []
    for kind, names in known.items():
        if unknown := sorted({getattr(row, kind) for row in schedule} - {*names}):
            shown = listed((with_hint(name, names) for name in unknown), 4)
            differences.append(f"the instance has no {kind} {shown}")
    strange_names = bool(differences)

    sessions = {(room.name, day, slot) for room, day, slot in instance.sessions()}
    scheduled = {row[:3] for row in schedule}
    for odd, how in (
        (sessions - scheduled, "the schedule lacks {} of the instance"),
        (scheduled - sessions, "the schedule has {} that the instance lacks"),
    ):
        if odd:
            room, day, slot = min(odd, key=lambda session: (session[1], session))
            first = f" (first: {room}, {instance.describe(day)}, slot {slot})"
            differences.append(how.format(counted(len(odd), "session")) + first)
    if strange_names or 3 * len(sessions & scheduled) < 2 * max(len(sessions), len(scheduled)):
        raise InputError(
            f"the schedule does not belong to {instance.name}: {'; '.join(differences)}"
        )
    if differences:
        _log.warning(
            "%s; these count as opened or closed since, if not frozen", "; ".join(differences)
        )
