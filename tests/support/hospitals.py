"""Made-up hospitals: one fixed, and random ones small enough for exhaustive search."""

from dataclasses import replace
from math import prod

from hypothesis import strategies as st

from mss_multi import Cap, Instance, Need, Period, Room, Run, Schedule, Target
from mss_multi.backends.registry import create
from mss_multi.backends.spec import parse_spec
from mss_multi.model import Repair

WEEK = Period(1, 8)
ODD_NAMES = ("=1+1", "<b>", "a|b", 'say "é"', "it's", "not", "007", "back\\slash", "a,b;c", "-x")


def clinic(**changes):
    """Six sessions. Its best schedule, CLINIC_BEST, has distance 0."""
    instance = Instance(
        rooms=(
            Room("main", ("eyes", "skin"), ((1, 2), (2, 2))),
            Room("side", ("skin",), ((1, 2),)),
        ),
        specialties=("eyes", "skin"),
        targets=(Target("eyes", 33, 20, WEEK), Target("skin", 66, 20, WEEK)),
    )
    return replace(instance, **changes)


CLINIC_BEST = Schedule(
    [
        *(("main", 1, slot, "eyes") for slot in (1, 2)),
        *(("main", 2, slot, "skin") for slot in (1, 2)),
        *(("side", 1, slot, "skin") for slot in (1, 2)),
    ]
)


def solve_here(instance, spec, **limits):
    """The backend's own claim, without a child process or the validator in between."""
    return create(parse_spec(spec)).solve(instance, Run(**limits))


_DAYS = (1, 2, 3, 8, 9, 15)
_PERIODS = [Period(*days) for days in ((1, 16), (1, 8), (8, 16), (1, 3), (3, 9), (2, 10), (20, 30))]


@st.composite
def tiny_instances(draw, problem, names=("a", "b", "c"), most_schedules=600):
    """Periods nest, cross, follow each other or lie empty, and one name may be undeclared."""
    names = draw(st.permutations(names))[: draw(st.sampled_from([2, 2, 3]))]
    declared = names[:2] if draw(st.booleans()) else names
    rooms, schedules = [], 1
    for number in range(draw(st.integers(1, 3))):
        takes = draw(st.sets(st.sampled_from(names), min_size=1)) if number else names
        days = {}
        for day in draw(st.permutations(_DAYS))[: draw(st.integers(3, 6))]:
            sessions = draw(st.sampled_from([1, 2, 2, 3]))
            if schedules * len(takes) ** sessions <= most_schedules:
                days[day] = sessions
                schedules *= len(takes) ** sessions
        rooms.append(Room(f"room {number}", tuple(sorted(takes)), tuple(days.items())))
    assert schedules == prod(len(r.specialties) ** n for r in rooms for _, n in r.open_days)

    periods = draw(st.lists(st.sampled_from(_PERIODS), min_size=1, max_size=3, unique=True))
    if problem == "needs" and draw(st.booleans()):
        periods = draw(st.sampled_from([_PERIODS[1:3], _PERIODS[3:5]]))  # drift counts here
    pairs = [(name, period) for period in periods for name in declared]
    pairs = [pair for pair in pairs if pair[0] == declared[0] or draw(st.integers(0, 3))]
    if problem == "needs":
        needs = [Need(name, draw(st.integers(0, 55)), period) for name, period in pairs]
        return Instance(rooms=rooms, specialties=declared, needs=needs)
    tolerances = st.sampled_from([100, 60, 35, 15])
    targets = [Target(name, draw(st.integers(0, 90)), draw(tolerances), it) for name, it in pairs]
    instance = Instance(rooms=rooms, specialties=declared, targets=targets)
    if problem == "targets":
        return instance
    return replace(instance, repair=draw(_repairs(instance, names)))


@st.composite
def _repairs(draw, instance, names):
    """Since the schedule was made, sessions have opened and closed, and rooms have changed."""
    rows = [("room 0", 4, 1, names[0])]
    for room, day, slot in instance.sessions():
        luck = draw(st.integers(0, 11))
        if luck < 11:
            former = draw(st.sampled_from(names if luck == 10 else room.specialties))
            rows.append((room.name, day, slot, former))
    caps = st.builds(Cap, st.sampled_from(names), st.integers(1, 4), st.sampled_from(_PERIODS))
    return Repair(
        Schedule(rows),
        frozen_days=draw(st.frozensets(st.sampled_from(_DAYS), max_size=2)),
        caps=tuple(draw(st.lists(caps, max_size=2))),
        changes_first=draw(st.booleans()),
    )


def any_tiny_instance(**options):
    problems = st.sampled_from(["targets", "needs", "rescheduling"])
    return problems.flatmap(lambda problem: tiny_instances(problem, **options))
