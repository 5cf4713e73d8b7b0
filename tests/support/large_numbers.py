"""Tiny made-up hospitals whose weights, bounds, lengths and stays span all that is accepted."""

from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import cycle
from random import Random

from mss_multi import Instance, Level, Quota, Room, Schedule, Status, Ward, validate
from mss_multi.conformance import exhaustive_optimum
from mss_multi.isolation import Sandbox
from mss_multi.model import Repair
from mss_multi.model.goals import MAX_BLEND_WEIGHT, MAX_CEILING
from mss_multi.model.quota import MAX_AMOUNT, MAX_WEIGHT
from mss_multi.model.room import MAX_MINUTES
from mss_multi.model.ward import MAX_BEDS
from tests.support.hospitals import solve_here


def large_numbers(seed):
    """It has two or more levels, and at most 256 schedules."""
    random = Random(seed)

    def up_to(most):
        """Each order of magnitude is as likely as any other; so are round numbers, and the most."""
        drawn = round(most ** random.random())
        return random.choice([drawn, drawn, 10 ** (len(str(drawn)) - 1), drawn, drawn, most])

    def wish():
        unit = random.choice(["minutes", "minutes", "sessions"])
        usual = random.randint(1, 900 if unit == "minutes" else 4)
        least, most = sorted(random.choice([usual, usual, up_to(MAX_AMOUNT)]) for _ in range(2))
        least, most = random.choice([(least, None), (None, most), (least, most), (most, most)])
        return Quota(
            random.sample("ab", random.choice([1, 1, 2])),
            per=random.choice(["slot", "day", "all"]),
            unit=unit,
            least=least,
            most=most,
            weight=up_to(MAX_WEIGHT),
            relative=random.random() < 0.7,
        )

    names, sizes = random.choice([(("a", "b"), (2, 2, 2, 2)), (("a", "b", "Empty"), (2, 2, 1))])
    lengths = [random.choice([300, random.randint(1, MAX_MINUTES)]) for _ in range(3)]
    days = [*zip((1, 2, 8, 9), sizes, strict=False)]
    room = Room("1", names, days, [(day, random.choices(lengths, k=2)) for day, _ in days])
    quotas = [wish() for _ in range(random.randint(1, 4))]
    if random.random() < 0.2:
        quotas.append(replace(wish(), weight=None, relative=False))
    in_force = Schedule(
        ("1", day, slot + 1, random.choice(names)) for day, size in days for slot in range(size)
    )
    stays = {name: [up_to(100 * MAX_BEDS) for _ in range(2)] for name in "ab"}
    wards = [Ward("ward", stays, random.choice([None, up_to(MAX_BEDS)]))][: random.random() < 0.3]
    others = [Level.CHANGES, Level.SPLIT_DAYS, Level.OFF_PATTERN, *[Level.PEAK_BEDS] * len(wards)]
    goals = random.sample(others, random.randint(1, 2))
    goals.insert(random.choice([0, 0, 0, 1]), Level.MISSED_WISHES)
    if random.random() < 0.4:
        blended = [goals.pop(0), *random.sample([*others, Level.MISSED_WISHES], 2)]
        blended += [Level.WORST_SHORTFALL] * any(quota.is_own_minimum for quota in quotas)
        goals.insert(0, {name: up_to(MAX_BLEND_WEIGHT) for name in blended})
    ceilings = {Level.MISSED_WISHES: up_to(MAX_CEILING)} if random.random() < 0.15 else {}
    return Instance(
        rooms=[room],
        specialties=("a", "b"),
        quotas=quotas,
        repair=Repair(in_force),
        cycle=7,
        wards=wards,
        goals=goals,
        ceilings=ceilings,
        name=f"large numbers {seed}",
    )


def outcomes(name, seeds, time_limit):
    """How often each formulation, taken in turn, ends in each way. HiGHS needs its own process."""
    cases = [*map(_with_optimum, seeds)]
    specs = [f"{name}:{it}" for it in ("compact", "direct", "translated")]
    specs = [it for it in specs if it != "asp:translated"]

    def judge_all(_, notify):
        counts = Counter()
        for (instance, optimum), spec in zip(cases, cycle(specs)):
            notify(f"{spec} on {instance.name}")
            result = solve_here(instance, spec, time_limit=time_limit)
            counts[spec, _outcome(instance, optimum, result)] += 1
        return counts

    sandbox, begun = Sandbox(lambda: None), []
    try:
        ending = sandbox.call(judge_all, seconds=10**6, megabytes=2**12, on_note=begun.append)
    finally:
        sandbox.close()
    assert ending.kind == "returned", (begun[-1:], ending.kind, ending.message)
    return ending.value


@cache
def _with_optimum(seed):
    instance = large_numbers(seed)
    return instance, exhaustive_optimum(instance)


def _outcome(instance, optimum, result):
    verdict = validate(instance, result.schedule) if result.schedule else None
    cost = None if verdict is None else verdict.cost
    if result.status is Status.ERROR or not (verdict is None or verdict.valid):
        return f"FAULT on {instance.name}: {result.message}"
    if result.status.proved and cost != optimum:
        return f"FALSE PROOF on {instance.name}"
    if optimum is not None and (result.bound or ()) > optimum:
        return f"FALSE BOUND on {instance.name}"
    if result.status is Status.UNSUPPORTED:
        return "declined"
    return "proved" if result.status.proved else "unproved"
