"""What a user waits for besides the solver."""

import os
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import msgspec

import mss_multi
from benchmarks.measuring import against, table
from mss_multi.reporting.tables import figure
from tests.support.cases import OUTSIDE

IMPERIA = OUTSIDE / "published/imperia/original.lp"
_WITH_BYTECODE = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}  # as any installation has
HARNESS_RUNS, REPORT_RECORDS = 300, 10_000


def overheads() -> Iterator[str]:
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        measured = {"mss-multi --help": (_process("mss-multi", "--help"), 0.2)}
        if IMPERIA.exists():
            measured["mss-multi solve on Imperia"] = _process("mss-multi", "solve", IMPERIA), 1
            mss_multi.save(_overbooked(mss_multi.load(IMPERIA)), impossible := folder / "no.lp")
            explaining = _process("mss-multi", "explain", impossible)
            measured["mss-multi explain on an overbooked Imperia"] = explaining, 2
        measured[f"the harness, for each of {HARNESS_RUNS} runs"] = _harness(folder / "runs"), 0.05
        _multiply(folder / "runs", folder / "many")
        reporting = _process("mss-multi", "report", folder / "many", repeats=1)
        measured[f"mss-multi report on {REPORT_RECORDS:,} records"] = reporting, 10
    bare = _process("python", "-c", "pass")
    rows = [[what, against(*it), figure(it[0] / bare)] for what, it in measured.items()]
    yield table(["what", "seconds", "multiple of starting Python"], rows)


def _process(command: str, *arguments: object, repeats: int = 7) -> float:
    times = []
    for _ in range(repeats):
        start = perf_counter()
        words = [Path(sys.executable).with_name(command), *map(str, arguments)]
        subprocess.run(words, capture_output=True, check=True, env=_WITH_BYTECODE)
        times.append(perf_counter() - start)
    return median(times)


def _overbooked(instance: mss_multi.Instance) -> mss_multi.Instance:
    targets = [replace(it, share=it.share + 2, tolerance=1) for it in instance.targets]
    overbooked = replace(instance, targets=targets)
    if mss_multi.solve(overbooked).status != "infeasible":
        raise SystemExit("the overbooked instance has a schedule, so there is nothing to explain")
    return overbooked


def _harness(out: Path) -> float:
    """All of mss-compare beyond wall_seconds: start-up, reading, validating, storing, reporting."""
    files = Path(mss_multi.__file__).parents[1] / "instances/mss_instances/A"
    elapsed = _process("mss-compare", files, "--repeats", 10, "--out", out, repeats=1)
    runs = mss_multi.Comparison.read(out).records
    if len(runs) != HARNESS_RUNS:
        raise SystemExit(f"expected {HARNESS_RUNS} runs, and found {len(runs)}")
    return (elapsed - sum(it.wall_seconds for it in runs)) / len(runs)


def _multiply(source: Path, target: Path) -> None:
    """Copies of real records, each batch as if it were of other instances."""
    runs = mss_multi.Comparison.read(source).records
    target.mkdir()
    with (target / "results.jsonl").open("wb") as file:
        for number in range(REPORT_RECORDS):
            batch, place = divmod(number, len(runs))
            name = f"{batch}_{Path(runs[place].instance).name}"
            copy = msgspec.structs.replace(runs[place], instance=name, finished="")
            file.write(msgspec.json.encode(copy) + b"\n")
