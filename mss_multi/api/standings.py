"""Stored runs against the suite's best known costs and bounds."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from mss_multi.api.storing import load_schedule
from mss_multi.model import InputError, Schedule, Status
from mss_multi.records import Record, show_cost
from mss_multi.runner.store import read_folder
from mss_multi.suite import Best, Member, best_known, suite
from mss_multi.validator import validate


@dataclass
class Standing:
    member: Member
    known: Best
    cost: tuple[int, ...] | None = None
    backend: str = "-"
    schedule: Schedule | None = None
    """Validated anew, if it beats the best known."""
    bound: tuple[int, ...] = ()
    faults: list[str] = field(default_factory=list)

    @property
    def beats_cost(self) -> bool:
        return self.schedule is not None

    @property
    def beats_bound(self) -> bool:
        return self.bound > self.known.bound

    @property
    def verdict(self) -> str:
        if self.beats_cost:
            words = ["BETTER"]
        elif self.cost is None:
            words = ["no schedule"]
        else:
            words = ["equal" if self.cost == self.known.cost else "worse"]
        if self.beats_bound:
            words.append(f"claims a higher bound, {show_cost(self.bound)}")
        return "; ".join([*words, *self.faults])


def standings(folders: Iterable[Path]) -> list[Standing]:
    """Instances are recognised by their content, under any name."""
    runs = defaultdict(list)
    for folder in folders:
        for record in read_folder(folder)[0]:
            runs[record.instance_hash].append((record, folder))
    known = best_known()
    return [
        standing(member, known[member.name], member_runs)
        for member in suite("all")
        if (member_runs := runs.get(known[member.name].digest))
    ]


def standing(member: Member, known: Best, runs: Sequence[tuple[Record, Path]]) -> Standing:
    found = Standing(member, known)
    for record, folder in sorted(runs, key=lambda run: (run[0].cost or (), run[0].wall_seconds)):
        if record.cost is None or found.cost is not None:
            continue
        if record.cost < known.cost:
            found.schedule = _confirmed(member, record, folder)
            if not found.schedule:
                found.faults.append(f"{record.name} has no valid schedule of its cost")
                continue
        found.cost, found.backend = record.cost, record.name
    least = min(known.cost, found.cost or known.cost)
    for record, _ in runs:
        if record.has_own_encoding:  # a user's encoding may bound another objective
            continue
        if record.status is Status.INFEASIBLE or (record.bound or ()) > least:
            found.faults.append(f"a schedule of cost {show_cost(least)} refutes {record.name}")
        else:
            found.bound = max(found.bound, record.bound or ())
    return found


def _confirmed(member: Member, record: Record, folder: Path) -> Schedule | None:
    try:
        schedule = load_schedule(member.instance, folder / (record.schedule or ""))
    except (InputError, OSError):
        return None
    verdict = validate(member.instance, schedule)
    return schedule if verdict.valid and verdict.cost == record.cost else None
