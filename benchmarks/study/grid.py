"""The runs on the paper's problems, by case and entry, and the figures that compare them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from statistics import geometric_mean, median
from typing import NamedTuple

from benchmarks.measuring import Clock, charged, whole_time
from benchmarks.study.plan import COMPACT, COUNTING, ENCODINGS, SETTINGS, SOLVERS, Entry
from mss_multi import Record
from mss_multi.reporting.scores import NOISE_FACTOR, NOISE_SECONDS


def solver_time(run: Record) -> float:
    """Without grounding, translation and decoding."""
    return run.wall_seconds if run.solve_seconds is None else run.solve_seconds


class Cell(NamedTuple):
    """The runs of one entry on one case, in the order of their seeds."""

    runs: list[Record]

    @property
    def proofs(self) -> int:
        return sum(run.status.proved for run in self.runs)

    @property
    def is_proved(self) -> bool:
        """By more than half of the runs."""
        return 2 * self.proofs > len(self.runs)

    def seconds(self, clock: Clock = whole_time) -> float:
        return median(charged(run, clock) for run in self.runs)

    def beats(self, rival: "Cell", clock: Clock = whole_time) -> bool:
        """By the only proof, or by a time that is lower by more than noise."""
        if not (self.is_proved and rival.is_proved):
            return self.is_proved
        own = self.seconds(clock)
        return rival.seconds(clock) > max(own + NOISE_SECONDS, own * NOISE_FACTOR)


class Change(NamedTuple):
    """Two runs or cells that differ in one thing."""

    factor: float
    """The longer time, divided by the shorter."""
    is_cut_off: bool
    """Whether one had no proof, so that the true factor is larger."""


class Grid:
    def __init__(self, records: Iterable[Record]) -> None:
        runs = defaultdict(list)
        for run in sorted(records, key=lambda run: run.seed):
            runs[run.instance, Entry(*run.name.split(" / "))].append(run)
        self.cells = {key: Cell(its) for key, its in runs.items()}

    def column(self, entry: Entry, cases: Iterable[str]) -> list[Cell]:
        return [self.cells[case, entry] for case in cases if (case, entry) in self.cells]

    def typical(self, entry: Entry, cases: Iterable[str]) -> float:
        return typical(self.column(entry, cases))

    def duel(self, one: Entry, other: Entry, cases: Sequence[str], clock: Clock) -> Counter[str]:
        outcomes = Counter[str]()
        for own, rival in zip(self.column(one, cases), self.column(other, cases), strict=True):
            won, lost = own.beats(rival, clock), rival.beats(own, clock)
            outcomes["won" if won else "lost" if lost else "drawn"] += 1
        return outcomes

    def best_setting(self, solver: str, model: str, cases: Sequence[str]) -> Entry:
        """The one with the least typical time. A tie goes to the usual one, which comes first."""
        entries = (Entry(solver, model, setting) for setting in SETTINGS[solver])
        return min(entries, key=lambda entry: self.typical(entry, cases))

    def tuned(self, solver: str, model: str, cases: Sequence[str]) -> list[Cell]:
        """Each case with the setting that is best on all the others: leave one out."""
        return [
            self.cells[case, self.best_setting(solver, model, [it for it in cases if it != case])]
            for case in cases
        ]

    def changes(self, cases: Sequence[str]) -> dict[str, list[Change]]:
        """For each thing that can be changed: all pairs that differ in it, and in nothing else."""
        by_solver = {
            solver: [[Entry(solver, model, it) for it in SETTINGS[solver]] for model in ENCODINGS]
            for solver in SOLVERS
        }
        groups = {
            "settings": [group for groups in by_solver.values() for group in groups],
            "solver": [[Entry(solver, model) for solver in SOLVERS] for model in ENCODINGS],
            "encoding": [[Entry(solver, model) for model in ENCODINGS] for solver in SOLVERS],
            COMPACT: [[Entry(solver, COUNTING), Entry(solver, COMPACT)] for solver in SOLVERS],
        }
        entries = [entry for group in groups["settings"] for entry in group]
        seeds = [
            [Cell([run]) for run in cell.runs] for it in entries for cell in self.column(it, cases)
        ]
        alike = {"seed": seeds} | {
            name: [[self.cells[case, it] for it in group] for group in its for case in cases]
            for name, its in groups.items()
        }
        return {name: [it for cells in its for it in _pairs(cells)] for name, its in alike.items()}


def typical(cells: Iterable[Cell]) -> float:
    """The geometric mean of the times."""
    return geometric_mean(cell.seconds() for cell in cells)


def _pairs(cells: Sequence[Cell]) -> Iterator[Change]:
    """Two cells without a proof cannot be compared."""
    for one, other in combinations(cells, 2):
        if one.is_proved or other.is_proved:
            shorter, longer = sorted([one.seconds(), other.seconds()])
            yield Change(longer / shorter, not (one.is_proved and other.is_proved))
