"""Small blends, and the search under the worst that true answers allow, on a simulated clock."""

import sys
from collections import defaultdict
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import product
from operator import le
from random import Random
from unittest.mock import patch

import mss_translators.duality  # noqa: F401 (now, so that its clock is replaced too)
from mss_translators.linear import Solution, Sum

from mss_multi import Instance, Level, Quota, Room, Run, Schedule, validate
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.decomposition import DecompositionParameters, lower_bounds
from mss_multi.formulations.search import Search
from mss_multi.model import Repair, Ward


class Clock:
    def __init__(self):
        self.now = 0.0

    def __call__(self):
        self.now += 1e-3  # so that no loop waits for ever
        return self.now


@contextmanager
def simulated_clock():
    clock = Clock()
    with ExitStack() as stack:
        for name, module in list(sys.modules.items()):
            if name.startswith("mss_") and "perf_counter" in vars(module):
                stack.enter_context(patch.object(module, "perf_counter", clock))
        yield clock


def valid_schedules(instance):
    """All of them with their costs, the best first."""
    options = (
        [(room.name, day, slot, name) for name in room.specialties]
        for room, day, slot in instance.sessions()
    )
    pairs = ((validate(instance, it), it) for it in map(Schedule, product(*options)))
    return sorted(((v.cost, it) for v, it in pairs if v.valid), key=lambda pair: pair[0])


def small_blend(seed, most_schedules=250):
    """A few sessions under up to three levels, of which at least one is a blend."""
    random = Random(seed)
    names = ("a", "b", "c")[: random.choice([2, 3, 3])]
    rooms, schedules = [], 1
    for room in ("u", "v")[: random.choice([1, 1, 2])]:
        takes, days = random.sample(names, random.randint(2, len(names))), {}
        for day in random.sample(
            [1, 8, 15, 22, 2, 9][: random.randint(4, 6)], random.randint(1, 4)
        ):
            if (
                schedules * len(takes) ** (sessions := random.choice([1, 2, 2, 3]))
                <= most_schedules
            ):
                days[day], schedules = sessions, schedules * len(takes) ** sessions
        minutes = [(day, random.choices([60, 90, 240], k=n)) for day, n in days.items()]
        rooms += [Room(room, takes, list(days.items()), minutes)] if days else []

    def quota(weight):
        unit, size = random.choice([("sessions", 1), ("sessions", 1), ("minutes", 110)])
        side = random.choice(["least", "least", "most"])
        return Quota(
            random.sample(names, random.choice([1, 1, 2])),
            per=random.choice(["all", "all", "week", "slot"] if weight else ["all"]),
            unit=unit,
            weight=weight,
            relative=bool(weight) and random.random() < 0.2,
            **{side: size * random.randint(1, 3)},
        )

    quotas = [quota(weight) for weight in random.choices([1, 1, 4], k=random.randint(1, 3))]
    quotas += [quota(None) for _ in range(random.randint(0, 1))]
    stays = {name: random.choices([0, 30, 100, 170], k=3) for name in names[:2]}
    instance = Instance(
        rooms=rooms,
        specialties=names,
        quotas=quotas,
        cycle=random.choice([7, 7, 14, 1]),
        wards=[Ward("w", stays, random.choice([None, None, 4]))],
    )
    in_force = Schedule(
        (room.name, day, slot, random.choice(room.specialties))
        for room, day, slot in instance.sessions()
    )
    measures = [Level.MISSED_WISHES, Level.SPLIT_DAYS, Level.WEEKLY_CHANGES, Level.OFF_PATTERN]
    measures.append(Level.PEAK_BEDS)
    blended = random.sample(measures, random.choice([1, 1, 1, 2, 5]))
    goals = [*random.sample(measures, random.choice([0, 1, 2, 2, 2]))]
    weights = {name: random.choice([1, 1, 5, 40, 300]) for name in blended}
    goals.append({**weights, Level.CHANGES: random.choice([3, 50, 700])})
    return replace(instance, repair=Repair(in_force), goals=goals)


def decomposition_bound(instance, level, rounds=60):
    parameters = DecompositionParameters(most_rounds=rounds, reports=2)
    return max(lower_bounds(instance, level, Run(time_limit=1000), parameters), default=0)


class Unruly(CpSatBackend):
    """Every answer is true, but many calls are cut short, or end on a poor solution."""

    def __init__(self, clock, random):
        super().__init__()
        self._clock, self._random = clock, random
        self._has_answered = False
        self._too_hard = defaultdict(lambda: random.random() < 0.4)
        """By the weights of an objective: whether all calls with it are cut short."""
        if random.random() < 0.7:  # so that the levels before a blend stay open
            self._too_hard |= {frozenset(): True, frozenset([1]): True}

    def solve_model(self, model, run, found):
        exact, random = self._exactly(model), self._random
        self._clock.now += min(run.seconds_left, random.choice([0.05, 0.2, 1]))
        bound = exact.bound if random.random() < 0.6 else None
        weights = frozenset(n for objective in model.objectives for n in objective.terms.values())
        is_first, self._has_answered = not self._has_answered, True
        if not is_first and (self._too_hard[weights] or random.random() < 0.2):
            return Solution("unknown", None, bound)
        if exact.values is None or random.random() < 0.1:
            return exact
        anywhere = Sum({at: random.choice([-1, 1]) for at in range(len(model.variables))})
        other = self._exactly(replace(model, hint={}, objectives=[anywhere]))
        return Solution("feasible", other.values, bound)

    def _exactly(self, model):
        return super().solve_model(model, Run(time_limit=1000), lambda values: None)


def false_claims(instance, schedules, seed):
    """What the search says wrongly, while some of the `schedules` arrive from outside.

    A level's own bound is checked too. A false one reaches the result only by rare bad luck.
    """
    random, bounds, seconds, faults = Random(seed), [], 12, []
    optimum, note_bound = schedules[0][0], Search._note_bound

    def check_level(search, level, bound):
        held = search.cost[:level]
        within = (cost for cost, _ in schedules if all(map(le, cost, held)))
        if bound > min(cost[level] for cost in within):
            faults.append(f"the bound {bound} on level {level + 1}, within {held}")
        note_bound(search, level, bound)

    start = random.choice(schedules[-10:])[1]
    instance = replace(instance, repair=replace(instance.repair, start=start))
    best_at_first = [it for cost, it in schedules if cost[0] == optimum[0]]
    arrivals = [
        (seconds * (1 - random.random() ** 4), random.choice(among))
        for among in random.choices([[it for _, it in schedules], best_at_first], [1, 4], k=3)
    ]
    arrivals.sort(key=lambda arrival: -arrival[0])
    with simulated_clock() as clock, patch.object(Search, "_note_bound", check_level):

        def outside():
            return arrivals.pop()[1] if arrivals and arrivals[-1][0] < clock.now else None

        backend = Unruly(clock, random)
        backend.outside = outside
        run = Run(time_limit=seconds, seed=seed, on_bound=bounds.append)
        result = backend.solve(instance, run)
    faults += [f"the bound {it}" for it in [*bounds, result.bound or ()] if it > optimum]
    if result.status.proved and not (
        result.schedule and validate(instance, result.schedule).cost == optimum
    ):
        faults.append(f"the status {result.status}")
    return faults
