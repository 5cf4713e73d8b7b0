"""Every backend and formulation against exhaustive search, at any weight that is accepted."""

from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

from benchmarks.measuring import table
from tests.support.large_numbers import outcomes

BACKENDS = ("cpsat", "mip", "highs", "asp", "maxsat", "openwbo", "uwrmaxsat", "control")
CASES, BATCH, TIME_LIMIT, JOBS = 5000, 500, 0.05, 2
HONEST = ("proved", "unproved", "declined")


def no_false_proof() -> Iterator[str]:
    def batch(first: int) -> Counter:
        seeds = range(first, first + BATCH)
        return sum((outcomes(name, seeds, TIME_LIMIT) for name in BACKENDS), Counter())

    with ThreadPoolExecutor(JOBS) as threads:
        counts = sum(threads.map(batch, range(0, CASES, BATCH)), Counter())
    totals = Counter[tuple[str, str]]()
    for (spec, outcome), runs in counts.items():
        totals[spec.partition(":")[0], outcome] += runs
    yield table(
        ["backend", *HONEST], ([it, *(f"{totals[it, k]:,}" for k in HONEST)] for it in BACKENDS)
    )
    wrong = [f"{spec}: {outcome}" for spec, outcome in counts if outcome not in HONEST]
    yield "\n".join(wrong) or "No proof or bound was false."
