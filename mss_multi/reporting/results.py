"""Run records as a grid, with a row for each instance and a column for each backend."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from statistics import median
from typing import NamedTuple

from mss_multi.model import Status
from mss_multi.model.wording import natural_order, shared_start
from mss_multi.records import Notes, Record, cross_check

InstanceKey = str
Cost = tuple[int, ...]


class Credit(NamedTuple):
    """What a run achieved, for the ranking. Of two credits, the smaller one is better."""

    cost: Cost
    """Empty if the run proved that no schedule exists."""
    unproved: bool


@dataclass
class Cell:
    """The runs of one backend on one instance."""

    runs: list[Record]
    solved: list[bool]
    """For each run, whether it has a proof that nothing refutes."""
    credits: list[Credit | None]
    """None for a run that found nothing, failed or is refuted."""

    def penalised_seconds(self, penalty: float = 1) -> list[float]:
        """Each run's time. An unsolved one counts as `penalty` times its limit."""
        return [
            run.wall_seconds if solved else penalty * run.time_limit
            for run, solved in zip(self.runs, self.solved, strict=True)
        ]

    @cached_property
    def seconds(self) -> float | None:
        """The median time, if more than half of the runs are solved."""
        return median(self.penalised_seconds()) if 2 * sum(self.solved) > len(self.runs) else None


class Results:
    def __init__(self, records: Sequence[Record], notes: Notes) -> None:
        self.records, self.notes = records, notes
        refuted = cross_check(records)
        self.disagreements = [claim for claim in refuted if not claim.record.has_own_encoding]
        self.other_objectives = [claim for claim in refuted if claim.record.has_own_encoding]
        doubted = {id(claim.record) for claim in refuted}
        wrong = {id(run) for run in (*self.failed, *(claim.record for claim in self.disagreements))}

        labels = {record.name: record.label or record.backend for record in records}
        order = [*notes.backends, *labels.values()]
        self.backends = sorted(labels, key=lambda name: order.index(labels[name]))
        self.cells: dict[InstanceKey, dict[str, Cell]] = defaultdict(dict)
        self.example: dict[InstanceKey, Record] = {}
        for record in sorted(
            _without_copies(records),
            key=lambda run: (natural_order(run.instance), run.sessions, run.seed),
        ):
            key = key_of(record)
            self.example.setdefault(key, record)
            cell = self.cells[key].setdefault(record.name, Cell([], [], []))
            cell.runs.append(record)
            cell.solved.append(solved := record.status.proved and id(record) not in doubted)
            # An unsupported run may have an early schedule. It gets no credit for it, because the
            # solver was stopped before it could do its best.
            counts = id(record) not in wrong and record.status is not Status.UNSUPPORTED
            stands = counts and (solved or record.cost is not None)
            cell.credits.append(Credit(record.cost or (), not solved) if stands else None)

    @cached_property
    def best(self) -> dict[InstanceKey, Cost]:
        """The lowest cost of these runs and of the suite, for each instance that has a schedule."""
        costs: dict[InstanceKey, list[Cost]] = defaultdict(list)
        for record in self.records:
            costs[key_of(record)] += (c for c in (record.cost, record.best_known) if c is not None)
        return {key: min(costs[key]) for key in self.cells if costs[key]}

    @cached_property
    def titles(self) -> dict[InstanceKey, str]:
        """Each instance's title: its path without the folder that all share, then its constants."""
        folders = [PurePath(run.instance).parent.parts for run in self.example.values()]
        shared = shared_start(folders)
        titles = {}
        for key, record in self.example.items():
            constants = (f"{name}={value}" for name, value in record.constants.items())
            path = "/".join(PurePath(record.instance).parts[shared:]).replace("//", "/")
            titles[key] = " ".join([path, *constants])
        times = Counter(titles.values())
        return {
            key: title if times[title] == 1 else f"{title} ({key[:6]})"
            for key, title in titles.items()
        }

    @property
    def duplicates(self) -> list[tuple[str, ...]]:
        """The names of each instance that was given more than once, in one folder or several."""
        names: dict[InstanceKey, set[str]] = defaultdict(set)
        for record in self.records:
            names[key_of(record)].add(record.instance)
        merged = (
            tuple(sorted(aliases, key=natural_order))
            for aliases in names.values()
            if len(aliases) > 1
        )
        return [*self.notes.duplicates, *merged]

    @property
    def failed(self) -> list[Record]:
        return [run for run in self.records if run.status in (Status.ERROR, Status.INVALID)]

    def title(self, record: Record) -> str:
        return self.titles[key_of(record)]

    def cells_of(self, backend: str) -> list[Cell]:
        return [row[backend] for row in self.cells.values() if backend in row]

    def runs_of(self, backend: str) -> list[Record]:
        return [run for cell in self.cells_of(backend) for run in cell.runs]


def key_of(record: Record) -> InstanceKey:
    """Identify the run's instance by its content, whatever its file is called."""
    return record.instance_hash or record.instance


def _without_copies(records: Sequence[Record]) -> Iterator[Record]:
    """Yield the records, without runs that were made again under another name of the instance.

    Such a copy would otherwise count as a repeat, which nobody asked for.
    """
    first_name: dict[object, str] = {}
    for record in records:
        run = key_of(record), record.name, record.seed, record.key, record.host
        if first_name.setdefault(run, record.instance) == record.instance:
            yield record
