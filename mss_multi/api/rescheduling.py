"""Repairing the schedule in force."""

import logging
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from mss_multi.api.carrying import carried_forward
from mss_multi.api.deadline import Deadline
from mss_multi.api.few_changes import FewChanges
from mss_multi.api.solving import DEFAULT_BACKEND, compile_ahead, labelled, solve
from mss_multi.model import (
    Backend,
    Blend,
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
from mss_multi.model.checks import all_of_type, check_type, pairs_of
from mss_multi.model.closing import dropped_lists, fixed_lists, with_amounts_in_proportion
from mss_multi.model.days import Day, Days, day_number, listed_days, runs
from mss_multi.model.goals import MAX_BLEND_WEIGHT, Goal
from mss_multi.model.leave import release_leave, with_wishes_excused
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed, with_hint
from mss_multi.runner.job import Limits, check_time_limit

_log = logging.getLogger("mss_multi")

_REGULARITY = (Level.SPLIT_DAYS, Level.WEEKLY_CHANGES, Level.OFF_PATTERN)
_CHANGE_OVER_REGULARITY = 2


@dataclass(frozen=True, kw_only=True)
class Rescheduled(Result):
    """What `reschedule` returns: a `Result` that also has the changes."""

    instance: Instance
    """The problem that was solved, with its closures. Use it to validate, save or plot."""
    changes: tuple[Change, ...]
    """The sessions that differ from the schedule that was in use, closed ones included."""


def reschedule(
    instance: Instance,
    schedule: Schedule,
    *,
    close: Mapping[str, Days] | None = None,
    caps: Cap | Iterable[Cap] = (),
    freeze_before: Day | None = None,
    changes_first: bool = False,
    max_changes: int | None = None,
    reopen: bool = False,
    backend: str | Backend = DEFAULT_BACKEND,
    time_limit: float = Limits.time_limit,
    memory_limit: int = Limits.memory_limit,
    threads: int = Limits.threads,
    seed: int = 0,
) -> Rescheduled:
    """Repair a schedule after something has changed, and keep as much of it as possible.

    Args:
        instance: The hospital as it now stands, with any new absences or rules.
        schedule: The schedule that is in use.
        close: For each room to close, its day or days, as day numbers or dates.
        caps: Limits on how often some specialties work.
        freeze_before: A day number or a date. Nothing before this day may change.
        changes_first: Whether to have as few changes as possible, even if the instance's goals
            suffer. Otherwise the goals come first. The rules hold either way.
        max_changes: The most sessions that may change. The result is the best schedule within that
            number in which no measure is worse than after the smallest possible repair.
        reopen: Whether to book a room on a day that the schedule leaves out. Otherwise the room
            stays closed on that day.
        backend: The solver, as for `solve`.
        time_limit: The most seconds that the whole repair may take.
        memory_limit: The most memory that the solver may use, in megabytes.
        threads: The number of threads that the solver may use.
        seed: The solver's random seed. 0 keeps the solver's own.
    """
    check_type(instance, Instance, "the instance")
    check_type(schedule, Schedule, "the schedule")
    check_time_limit(time_limit)
    deadline, limited = Deadline(time_limit), max_changes is not None
    problem = repair_problem(
        instance,
        schedule,
        {} if close is None else dict(pairs_of(close, "close", '{"North": [8, 9]}')),
        all_of_type(caps, Cap, "the caps"),
        freeze_before,
        changes_first,
        reopen=reopen,
        changes_limited=limited,
    )
    solver = partial(solve, backend=backend, memory_limit=memory_limit, threads=threads, seed=seed)
    if max_changes is None:
        result = solver(problem, time_limit=time_limit)
    else:
        compile_ahead(problem, backend, deadline)
        search = FewChanges(problem, max_changes, solver, deadline)
        search.find_the_best()
        problem = search.bounded_problem
        result = labelled(search.result(), problem, deadline.seconds_used)
    assert problem.repair
    changes = result.schedule.changes_from(problem.repair.in_force) if result.schedule else ()
    return Rescheduled(**vars(result), instance=problem, changes=tuple(changes))


def repair_problem(
    instance: Instance,
    schedule: Schedule,
    close: Mapping[str, Days],
    caps: Iterable[Cap],
    freeze_before: Day | None,
    changes_first: bool,
    *,
    reopen: bool = False,
    last_listed: int | None = None,
    changes_limited: bool = False,
) -> Instance:
    """The instance that `reschedule` solves.

    `last_listed` is the last day in the schedule's file, which may be after its last session.
    `changes_limited` says that the caller gives the changes a ceiling, so that they need no weight.
    """
    if changes_first and changes_limited:
        raise InputError("ask either for the fewest changes first, or for the best few changes")
    last = max((row.day for row in schedule), default=0)
    last = last if last_listed is None else max(last, last_listed)
    if last < 1 and not any(isinstance(level, Blend) for level in instance.levels):
        changes_first = True  # otherwise little would be left of the earlier plan's pattern
    schedule = _moved_on(instance, schedule, last)
    _check_belongs(instance, schedule)
    first_free = 0 if freeze_before is None else day_number(freeze_before, instance.first_date)
    instance = _with_closures(instance, close)
    if not reopen:
        instance = _with_closures(instance, _closed_earlier(instance, schedule, first_free, last))
    _warn_of_differences(instance, schedule, first_free)
    schedule = Schedule(row for row in schedule if row.specialty)  # a blank is free to be filled
    schedule, released = release_leave(instance, schedule)
    earlier = instance.repair or Repair(schedule)
    repair = Repair(
        schedule,
        frozen_days=earlier.frozen_days | {*range(1, min(first_free, instance.last_day + 1))},
        caps=(*earlier.caps, *caps),
        changes_first=(changes_first or earlier.changes_first) and not changes_limited,
        released=released,
    )
    for cap in repair.caps[len(earlier.caps) :]:
        if cap.specialty not in instance.assignable:
            raise InputError(
                f"there is no specialty {with_hint(cap.specialty, instance.assignable)}"
            )
    problem = replace(instance, repair=repair, goals=_goals(instance, repair, changes_limited))
    return _with_past_as_scheduled(with_wishes_excused(problem), schedule, first_free)


def _goals(instance: Instance, repair: Repair, changes_limited: bool) -> tuple[Goal, ...] | None:
    """The instance's goals with the number of changes added: first, in a blend, or last."""
    if instance.goals is None:
        return None
    goals = list(instance.goals)
    if repair.changes_first:
        return (Level.CHANGES, *(goal for goal in goals if goal != Level.CHANGES))
    for place, goal in enumerate(goals):
        if isinstance(goal, Blend) and not changes_limited:
            weight = goal.get(Level.CHANGES) or _weight_of_a_change(goal)
            if instance.keeps_lists:
                weight = max(weight, _weight_that_keeps_lists(goal))
            goals[place] = Blend({**goal, Level.CHANGES: min(weight, MAX_BLEND_WEIGHT)})
            return tuple(goals)
    return tuple(goals) if Level.CHANGES in goals else (*goals, Level.CHANGES)


def _weight_of_a_change(blend: Blend) -> int:
    """Twice the lightest weight on regularity, so that no change only moves an irregularity."""
    irregular = min((blend[name] for name in _REGULARITY if name in blend), default=0)
    return _CHANGE_OVER_REGULARITY * (irregular or min(blend.values()))


def _weight_that_keeps_lists(blend: Blend) -> int:
    """A weight above all that one change can tidy: a split day, and two weekly changes."""
    split, weekly = (blend.get(name, 0) for name in (Level.SPLIT_DAYS, Level.WEEKLY_CHANGES))
    return split + 2 * weekly + max(weekly, 1)


def _moved_on(instance: Instance, schedule: Schedule, last_listed: int) -> Schedule:
    """The schedule from day 1 on. One that began before the plan is continued to the plan's end."""
    in_plan = Schedule(row for row in schedule if row.day >= 1)
    if len(in_plan) == len(schedule) or (not instance.cycle and _is_alike(instance, in_plan)):
        return in_plan  # where nothing has to repeat, a few new days are free to be booked
    continued = carried_forward(instance, schedule, last_listed)
    return Schedule(row for row in continued if row.day >= 1)


def _with_closures(instance: Instance, close: Mapping[str, Days]) -> Instance:
    rooms, idle = {room.name: room for room in instance.rooms}, []
    closures = dict(instance.closures)
    for name, whens in close.items():
        if name not in rooms:
            raise InputError(f"there is no room {with_hint(str(name), rooms)}")
        days = {day_number(when, instance.first_date) for when in listed_days(whens)}
        still_open = tuple(opening for opening in rooms[name].open_days if opening[0] not in days)
        if still_open == rooms[name].open_days:
            idle.append(name)
        for day, sessions in {*rooms[name].open_days} - {*still_open}:
            closures |= {(name, day, slot): "" for slot in range(1, sessions + 1)}
        rooms[name] = replace(rooms[name], open_days=still_open)
    if idle:
        _log.warning("%s: no session on the days to close", listed(idle))
    closed = replace(instance, rooms=tuple(rooms.values()), closures=closures)
    for warning in dropped_lists(
        closed, fixed_lists(instance), closures.keys() - instance.closures
    ):
        _log.warning("%s", warning)
    return with_amounts_in_proportion(instance, closed)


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
    alike = _is_alike(instance, schedule)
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


def _is_alike(instance: Instance, schedule: Schedule) -> bool:
    sessions, scheduled = _sessions(instance), {row[:3] for row in schedule}
    return 3 * len(sessions & scheduled) >= 2 * max(len(sessions), len(scheduled))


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
