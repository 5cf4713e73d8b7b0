"""Hospitals with rules of their own: time to a first schedule and to a proof, and the cost."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import NamedTuple

from benchmarks.measuring import MAIN, against, charged, loaded, measure, table
from mss_multi import Instance, Record, generate
from mss_multi.records import show_cost
from mss_multi.reporting.tables import figure
from tests.support.cases import Case, hospital_cases, known_cases

BASELINES = ("cpsat:direct", "mip:direct")
TIME_LIMIT = 30
GRACE = 2  # units of cost, on each level
JOBS = 2  # runs that last their whole limit go two at a time; those that are timed go alone
FRESH = {
    "teams_s": {"family": "teams", "rooms": 4, "specialties": 5, "days": 28},
    "beds_s": {"family": "beds", "rooms": 3, "specialties": 4, "days": 7},
    "teams_m": {"family": "teams"},
    "teams_l": {"family": "teams", "rooms": 30, "specialties": 24, "days": 364},
    "hours_m": {"family": "hours"},
    "pattern_m": {"family": "pattern"},
    "beds_m": {"family": "beds"},
}
FRESH_SEED = 101


class Aim(NamedTuple):
    proof: float | None = None
    """Seconds."""
    within: float | None = None
    """Of the best known cost, on every level."""
    faster: float | None = None
    """Than either baseline."""
    off_pattern: float | None = None
    """As a part of the baselines'."""


_QUICK_OUTSIDE = dict.fromkeys(["mount_sinai", "one_room", "five_rooms", "brazil"], Aim(3))
_CPSAT = {
    "teams_s": Aim(1),
    "teams_m": Aim(1, faster=3),
    "teams_l": Aim(10, faster=3),
    "hours_s": Aim(1),
    "hours": Aim(within=0.03),
    "pattern_s": Aim(within=0.25),
    "pattern": Aim(within=0.25, off_pattern=0.2),
    "beds_s": Aim(1),
    "beds": Aim(within=0.02),
    "suro": Aim(within=0.02),
    **_QUICK_OUTSIDE,
}
_CLAUSES = {
    "teams_s": Aim(10),
    "mount_sinai": Aim(10),
    "one_room": Aim(10),
    "pattern_m": Aim(within=2),
    **dict.fromkeys(["teams_m", "hours_m", "beds_m", "suro", "brazil"], Aim(within=0.2)),
    "": Aim(),
}


def cases_with_aims() -> dict[str, Case]:
    """Blends have no aims here; the section `portfolio` measures the timetables."""
    return {name: case for name, case in hospital_cases().items() if _aim(name, "cpsat")}


def known_hospitals() -> Iterator[str]:
    cases = cases_with_aims()
    yield "### Hospitals with rules of their own"
    yield from _tables([*map(loaded, cases.values())], {n: it.cost for n, it in cases.items()})


def fresh_hospitals() -> Iterator[str]:
    instances = [replace(generate(**it, seed=FRESH_SEED), name=name) for name, it in FRESH.items()]
    yield f"### The generator's seed {FRESH_SEED}, against the best cost of these runs"
    yield from _tables(instances, {})


def first_schedules_of_the_paper() -> Iterator[str]:
    nested = generate("nested", seed=501, rooms=20, specialties=12, days=180)
    groups = {
        "the paper's problems": [loaded(it) for it in known_cases() if it.cost],
        "nested, with 12 specialties": [nested],
    }
    rows = []
    for title, instances in groups.items():
        runs = measure(instances, MAIN, time_limit=5)
        slowest = (max(_first(it) for it in runs if it.backend == name) for name in MAIN)
        rows.append([title, str(len(instances)), *(against(it, 1) for it in slowest)])
    yield "### Seconds to a first schedule, on the slowest case"
    yield table(["cases", "count", *MAIN], rows)


def ten_times_the_weeks() -> Iterator[str]:
    costs = []
    for weeks in (8, 80):
        runs = measure([generate("teams", seed=FRESH_SEED, days=7 * weeks)], ["cpsat"], repeats=3)
        costs.append([median(map(charged, runs)), median(it.peak_mb for it in runs)])
    rows = [[w, figure(a), against(b / a, 12)] for w, a, b in zip(("s", "MB"), *costs, strict=True)]
    yield "### Growth of a teams case on cpsat"
    yield table(["cost", "at 8 weeks", "factor at 80"], rows)


def _aim(name: str, backend: str) -> Aim | None:
    """None, where the backend is not run on that case."""
    if backend in BASELINES:
        aim = _aim(name, "cpsat")
        return Aim() if aim and (aim.faster or aim.off_pattern) else None
    aims = {"cpsat": _CPSAT, "mip": _QUICK_OUTSIDE}.get(backend, _CLAUSES)
    return next((aim for start, aim in aims.items() if name.startswith(start)), None)


def _first_aim(name: str, backend: str) -> float:
    large = name.rstrip("0123456789").endswith("_l")
    return (3 if large else 1) if backend == "cpsat" else 10 if large else 3


def _first(run: Record) -> float:
    return run.time_limit if run.first_schedule_seconds is None else run.first_schedule_seconds


def _runs(instances: Sequence[Instance]) -> dict[tuple[str, str], Record]:
    batches = defaultdict(list)
    for backend in (*MAIN, "mip", *BASELINES):
        for instance in instances:
            if (aim := _aim(instance.name, backend)) is not None:
                first_only = aim == Aim() and backend in MAIN
                limit = _first_aim(instance.name, backend) if first_only else TIME_LIMIT
                timed = aim.proof or (backend in BASELINES and instance.name.startswith("teams_m"))
                batches[backend, limit, 1 if timed else JOBS].append(instance)
    merged = defaultdict(list)
    for (backend, *conditions), its in batches.items():
        merged[tuple(its), *conditions].append(backend)
    return {
        (run.instance, run.backend): run
        for (its, limit, jobs), backends in merged.items()
        for run in measure(its, backends, time_limit=limit, jobs=jobs)
    }


def _tables(instances: Sequence[Instance], best: Mapping[str, tuple]) -> Iterator[str]:
    runs, rows, misses = _runs(instances), [], []
    columns = ("cpsat", "asp", "maxsat", "mip", *BASELINES)
    for name in (instance.name for instance in instances):
        its = {backend: runs[name, backend] for backend in columns if (name, backend) in runs}
        known = best.get(name) or min(it.cost for it in its.values() if it.cost is not None)
        rows.append([name, show_cost(known), *(_cell(its.get(backend)) for backend in columns)])
        baselines = [its[backend] for backend in BASELINES if backend in its]
        for run in (it for it in its.values() if it.backend not in BASELINES):
            misses += (f"{name}, {run.backend}: {it}" for it in _misses(run, known, baselines))
    yield table(["case", "best known", *columns], rows)
    ours = [run for run in runs.values() if run.backend in MAIN]
    slowest = [
        [kind, *(figure(max(map(_first, its), default=0)) for its in by_backend)]
        for kind, large in (("small and medium", False), ("large", True))
        for by_backend in [
            [
                [
                    it
                    for it in ours
                    if it.backend == b and (_first_aim(it.instance, "asp") > 3) == large
                ]
                for b in MAIN
            ]
        ]
    ]
    yield table(["seconds to a first schedule, at most", *MAIN], slowest)
    yield f"Most memory, in MB: {against(max(it.peak_mb for it in ours), 1024)}."
    yield "\n".join(f"MISSED {it}" for it in misses) or "Every target is met."


def _cell(run: Record | None) -> str:
    if run and run.status.proved:
        return f"{show_cost(run.cost)} in {figure(run.wall_seconds)} s"
    if not run:
        return ""
    cost = "none" if run.cost is None else show_cost(run.cost)
    return cost if run.time_limit == TIME_LIMIT else f"({cost})"


def _misses(run: Record, known: tuple, baselines: Sequence[Record]) -> Iterator[str]:
    aim = _aim(run.instance, run.backend)
    if run.backend in MAIN and _first(run) >= _first_aim(run.instance, run.backend):
        yield f"a first schedule after {figure(_first(run))} s"
    if aim.proof and charged(run) > aim.proof:
        yield f"no proof within {aim.proof} s"
    if run.status.proved and run.cost > known:
        raise SystemExit(f"not the known optimum: {run}")
    if aim.within and not (
        run.cost
        and all(a <= b * (1 + aim.within) + GRACE for a, b in zip(run.cost, known, strict=True))
    ):
        yield f"not within {aim.within:.0%} of the best known"
    for other in baselines:
        if aim.faster and charged(other) < aim.faster * charged(run):
            yield f"only {figure(charged(other) / charged(run))} times as fast as {other.backend}"
        if aim.off_pattern and other.cost and run.cost[-1] >= aim.off_pattern * other.cost[-1]:
            yield f"not under {aim.off_pattern:.0%} of the sessions off pattern of {other.backend}"
