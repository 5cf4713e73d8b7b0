"""Made-up hospitals, most of them random and small enough for exhaustive search."""

from dataclasses import replace
from datetime import date
from functools import cache
from math import prod

from hypothesis import strategies as st

from mss_multi import Cap, InputError, Instance, Need, Period, Room, Run, Schedule, Target
from mss_multi.backends.registry import create, parse_spec
from mss_multi.model import Level, Quota, Repair
from mss_multi.model.quota import chosen_slots
from mss_multi.model.ward import Ward
from mss_multi.validator import validate

ODD_NAMES = ("=1+1", "<b>", "a|b", 'say "é"', "it's", "not", "007", "back\\slash", "a,b;c", "-x")


DRIFTING = Instance(
    rooms=[Room("1", ("a", "b"), [(1, 2), (8, 3)])],
    specialties=("a", "b"),
    needs=[Need("a", 10, period) for period in (Period(1, 8), Period(8, 15))],
    quotas=[Quota(["a"], least=4, weight=1)],
    goals=["drift", "excess", "missed wishes"],
)


def solve_here(instance, spec, **limits):
    """The backend's own claim, without a child process or the validator in between."""
    return _backend(spec).solve(instance, Run(**limits))


@cache
def _backend(spec):
    return create(parse_spec(spec))


_DAYS = (1, 2, 3, 8, 9, 15)
_PERIODS = [Period(*days) for days in ((1, 16), (1, 8), (8, 16), (1, 3), (3, 9), (2, 10), (20, 30))]


@st.composite
def tiny_instances(draw, problem, names=("a", "b", "c"), most_schedules=600):
    """Periods nest, cross, follow each other or lie empty, and one name may be undeclared."""
    if problem in ("hospital", "owners"):
        return draw(_hospitals(names, most_schedules, has_owners=problem == "owners"))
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
            former = draw(st.sampled_from(names if luck == 10 else instance.names_for(room)))
            rows.append((room.name, day, slot, former))
    specialties = st.sampled_from([it for it in names if it not in instance.owners])
    caps = st.builds(Cap, specialties, st.integers(1, 4), st.sampled_from(_PERIODS))
    return Repair(
        Schedule(rows),
        frozen_days=draw(st.frozensets(st.sampled_from(_DAYS), max_size=2)),
        caps=tuple(draw(st.lists(caps, max_size=2, unique=True))),
        changes_first=draw(st.booleans()),
    )


@st.composite
def _hospitals(draw, names, most_schedules, has_owners):
    """Any mix of rules and goals. Most rules fit one drawn schedule, so most have one."""
    requests = draw(st.sampled_from(["targets", "needs", None]))
    instance = draw(tiny_instances(requests or "targets", names, most_schedules))
    if has_owners:
        instance = draw(_with_owners(instance, most_schedules))
    instance = replace(
        instance,
        rooms=[draw(_with_lengths(room)) for room in instance.rooms],
        first_date=draw(st.sampled_from([None, date(2027, 1, 7), date(2027, 1, 9)])),
        targets=instance.targets if requests else (),
        repair=draw(st.none() | _repairs(instance, instance.assignable)),
        cycle=draw(st.sampled_from([None, 7, None, 1, 2, 7, 14])),
        goals=(),
    )
    witness = Schedule(
        (room.name, day, slot, draw(st.sampled_from(instance.names_for(room))))
        for room, day, slot in instance.sessions()
    )
    if draw(st.integers(0, 7)) < 7:
        instance = _eased(instance, witness)
    wards = names[: draw(st.sampled_from([0, 1, 0, 1, 2]))]
    instance = replace(instance, wards=[draw(_wards(it, instance, witness)) for it in wards])
    repeats_or_beds = instance.cycle or wards
    count = draw(st.sampled_from([2, 0, 1, 3, 0, 4] if repeats_or_beds else [2, 1, 3, 4, 0]))
    instance = replace(instance, quotas=[draw(_quotas(instance, witness)) for _ in range(count)])
    for owner in instance.owners:  # each keeps what the witness gives it, and wishes for more
        held = sum(row.specialty == owner for row in witness)
        own = Quota([owner], least=held), Quota([owner], least=held + 1, weight=2)
        instance = replace(instance, quotas=[*instance.quotas, *own])
    if (count or repeats_or_beds) and draw(st.booleans()):
        instance = replace(instance, goals=None)
    else:
        instance = replace(instance, goals=draw(_goals(instance)))
    return replace(instance, ceilings=draw(_ceilings(instance, witness)))


@st.composite
def _with_owners(draw, instance, most_schedules):
    """One or two owners, and only as many open days as exhaustive search can then bear."""
    specialties = draw(st.lists(st.sampled_from(instance.specialties), min_size=1, max_size=2))
    owners = {
        f"{specialty}'s list {number}": specialty for number, specialty in enumerate(specialties)
    }
    instance, rooms, schedules = replace(instance, owners=owners), [], 1
    for room in instance.rooms:
        days, choices = [], len(instance.names_for(room))
        for day, sessions in room.open_days:
            if schedules * choices**sessions <= most_schedules:
                days.append((day, sessions))
                schedules *= choices**sessions
        rooms.append(replace(room, open_days=days))
    return replace(instance, rooms=rooms)


@st.composite
def _goals(draw, instance):
    """Some measures in any order. A run of them may be a blend, which may repeat another level."""
    measures = draw(st.permutations([level for level in Level if _may_name(instance, level)]))
    goals = measures[draw(st.integers(0, len(measures))) :]
    for _ in range(draw(st.sampled_from([1, 0, 0, 1, 2]))):
        start = draw(st.integers(0, len(goals)))
        blended = goals[start : start + draw(st.integers(1, 4))]
        names = [it for it in blended if isinstance(it, str)] + [draw(st.sampled_from(measures))]
        weights = {name: draw(st.sampled_from([1, 2, 7, 30])) for name in names}
        goals[start : start + len(blended)] = [weights]
    return goals


@st.composite
def _ceilings(draw, instance, witness):
    """Most are just what the witness has, and some are below that."""
    got = validate(instance, witness).measures
    names = draw(st.permutations([*got]))[: draw(st.sampled_from([0, 1, 0, 2]))]
    return {name: got[name] * draw(st.sampled_from([2, 2, 1, 2, 0])) // 2 for name in names}


@st.composite
def _with_lengths(draw, room):
    """On no day, on all, or on all but the first; and the same on each day, or not."""
    days = room.open_days[draw(st.sampled_from([0, 0, 0, 1, len(_DAYS)])) :]
    lengths = st.tuples(*[st.sampled_from([240, 210, 270, 45, 7])] * 3)
    usual = draw(st.none() | lengths)
    return replace(room, minutes=[(day, usual or draw(lengths)) for day, _ in days])


def _eased(instance, witness):
    """Without the targets, needs, caps and frozen days that the witness breaks."""
    faults = validate(instance, witness).violations
    starved = {it.period for it in faults if it.rule == "c5"}
    broken = {(it.specialty, it.period) for it in faults}

    def kept(rules):
        return [it for it in rules if (it.specialty, it.period) not in broken]

    repair = instance.repair and replace(
        instance.repair,
        caps=kept(instance.repair.caps),
        frozen_days=instance.repair.frozen_days - {it.day for it in faults},
    )
    return replace(
        instance,
        targets=[it for it in kept(instance.targets) if it.period not in starved],
        needs=[it for it in kept(instance.needs) if it.period not in starved],
        repair=repair,
    )


@st.composite
def _quotas(draw, instance, witness):
    def some(choices):
        how = draw(st.integers(0, 19))
        if how < 12:
            return None
        return draw(st.frozensets(st.sampled_from(choices), min_size=1)) if how < 19 else ()

    names = st.sampled_from([*instance.owners, *instance.owners, *instance.assignable])
    quota = Quota(
        draw(st.frozensets(names, min_size=1, max_size=2)),
        rooms=some([room.name for room in instance.rooms]),
        days=some((*_DAYS, 4)),
        slots=some((1, 2, 3)),
        per=draw(st.sampled_from(["slot", "day", "week", "all"])),
        least=0,
        weight=1,
        note=draw(st.sampled_from(["", "two teams", 'the "é" list\\, 50%'])),
    )
    if all(all(it.values()) for *_, it in chosen_slots(instance, quota)) and draw(st.booleans()):
        quota = replace(quota, unit="minutes")
    weight = draw(st.sampled_from([None, 1, None, 3, 20]))
    if weight or draw(st.integers(0, 7)) == 7:
        amounts = st.integers(0, 4 if quota.unit == "sessions" else 900)
        least, most = sorted([draw(amounts), draw(amounts)])
    else:
        got = [it.got for it in validate(replace(instance, quotas=[quota]), witness).wishes]
        least, most = min(got, default=1), max(got, default=1)
    least, most = draw(st.sampled_from([(least, None), (None, most), (least, most)]))
    relative = bool(weight and (least if most is None else most) and draw(st.booleans()))
    return replace(quota, least=least, most=most, weight=weight, relative=relative)


@st.composite
def _wards(draw, name, instance, witness):
    """Stays may outlast the plan. Its beds may just hold the witness, or be too few for it."""
    loads = st.sampled_from([100, 35, 200, 0, 120, 7, 260])
    usual = st.lists(loads, min_size=1, max_size=4)
    stays = st.one_of(usual, st.lists(loads, max_size=8), usual.map(lambda it: it * 8))
    users = draw(st.permutations(instance.assignable))[: draw(st.sampled_from([2, 1, 3, 2, 1, 0]))]
    ward = Ward(name, {it: draw(stays) for it in users})
    (peak,) = validate(replace(instance, wards=[ward], goals=[Level.PEAK_BEDS]), witness).cost
    spare = draw(st.sampled_from([0, None, 0, -1, None, 1, 0, -3]))
    return ward if spare is None else replace(ward, beds=max(0, -(-peak // 100) + spare))


def _may_name(instance, level):
    try:
        return bool(replace(instance, goals=[level]))
    except InputError:
        return False


def any_tiny_instance(**options):
    problems = st.sampled_from(["targets", "needs", "rescheduling", "hospital", "owners"])
    return problems.flatmap(lambda problem: tiny_instances(problem, **options))
