"""The paper's cases on this checkout and on an earlier commit, side by side."""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import mss_multi
from benchmarks.measuring import MAIN, against, loaded, table
from benchmarks.speed import FAMILIES, REPEATS
from mss_multi.reporting.tables import figure
from tests.support.cases import ROOT, known_cases

RELEASE = "c715da5"
NOISE = 1.2
_SOURCES = ("", "translators", "encodings", "instances")
_RUN = """
import json, sys, mss_multi
assert mss_multi.__file__.startswith(sys.argv[1])
runs = mss_multi.compare([mss_multi.load(it) for it in sys.argv[3:]], **json.loads(sys.argv[2]))
print(json.dumps([(it.instance, it.backend, it.wall_seconds, it.cost) for it in runs.records]))
"""


@contextmanager
def checked_out(commit: str) -> Iterator[Path]:
    with TemporaryDirectory() as folder:
        archive = subprocess.run(
            ["git", "archive", commit], cwd=ROOT, capture_output=True, check=True
        )
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        yield Path(folder)


def runs_of(checkout: Path, files: Sequence[Path], **options: object) -> list[list]:
    """The instance, the backend, the seconds and the cost of each run of that code's `compare`."""
    path = os.pathsep.join(str(checkout / it) for it in _SOURCES)
    output = subprocess.run(
        [sys.executable, "-c", _RUN, checkout, json.dumps(options), *files],
        cwd=checkout,
        env=os.environ | {"PYTHONPATH": path},
        capture_output=True,
        check=True,
    )
    return json.loads(output.stdout)


def against_the_release() -> Iterator[str]:
    rows = []
    with checked_out(RELEASE) as folder:
        for family in FAMILIES:
            cases = [it for it in known_cases() if re.search(family.pattern, it.name) and it.cost]
            files = [Path(folder, f"{number}.json") for number in range(len(cases))]
            for case, file in zip(cases, files, strict=True):
                mss_multi.save(loaded(case), file, overwrite=True)
            if files:
                old, new = _totals([Path(folder), ROOT], files)
                ratios = (against(new[it] / old[it], NOISE) for it in MAIN)
                rows.append([family.title, " / ".join(figure(old[it]) for it in MAIN), *ratios])
    yield table(["cases", "its seconds", *MAIN], rows)


def _totals(checkouts: list[Path], files: list[Path]) -> list[dict[str, float]]:
    """The checkouts take turns, so that a slow spell of the machine hits both."""
    times = {checkout: defaultdict(lambda: defaultdict(list)) for checkout in checkouts}
    for checkout in checkouts * REPEATS:
        for instance, backend, seconds, _ in runs_of(checkout, files):
            times[checkout][backend][instance].append(seconds)
    return [{name: sum(map(median, its[name].values())) for name in MAIN} for its in times.values()]
