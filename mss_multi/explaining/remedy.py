"""The smallest loosening of an instance that gives it a schedule."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from mss_translators.linear import Sum, total

from mss_multi.explaining.requirements import AtLeast, FrozenDay, Requirement, Trial
from mss_multi.formulations.demands import Demand, demands_of
from mss_multi.formulations.solving import Solver
from mss_multi.model import Cap, Instance, Need, Period, Run, Target


@dataclass
class Remedy:
    points: dict[tuple[str, Period], int] = field(default_factory=dict)
    """By how much each tolerance widens, or each need drops."""
    room_days: dict[Cap, int] = field(default_factory=dict)
    """By how much each cap rises."""
    thawed: set[int] = field(default_factory=set)

    def points_for(self, request: Target | Need) -> int:
        return self.points.get((request.specialty, request.period), 0)

    def applied_to(self, instance: Instance) -> Instance:
        repair = instance.repair
        if repair:
            caps = (
                replace(it, room_days=it.room_days + self.room_days.get(it, 0))
                for it in repair.caps
            )
            repair = replace(repair, caps=tuple(caps), frozen_days=repair.frozen_days - self.thawed)
        return replace(
            instance,
            targets=tuple(
                replace(it, tolerance=it.tolerance + self.points_for(it)) for it in instance.targets
            ),
            needs=tuple(replace(it, share=it.share - self.points_for(it)) for it in instance.needs),
            repair=repair,
        )


def find_remedy(stretches: Sequence[Instance], solver: Solver, run: Run) -> Remedy | None:
    """The fewest points in all. Caps rise only if no widening helps, and days thaw last of all."""
    remedy = Remedy()
    for stretch in stretches:
        frozen = sorted(stretch.repair.frozen_days) if stretch.repair else []
        if not _loosen(stretch, frozen, None, solver, run):
            if not _loosen(stretch, [], None, solver, run):
                return None
            open_days = {day for room in stretch.rooms for day, _ in room.open_days}
            candidates, frozen = [day for day in frozen if day in open_days], []
            for day in candidates:
                if _loosen(stretch, [*frozen, day], None, solver, run):
                    frozen.append(day)
                else:
                    remedy.thawed.add(day)
        _loosen(stretch, frozen, remedy, solver, run)
    return remedy


def _loosen(
    stretch: Instance, frozen: list[int], remedy: Remedy | None, solver: Solver, run: Run
) -> bool:
    """Whether any loosening helps while these days stay frozen. The least goes into `remedy`."""
    demands = demands_of(stretch)
    firm: list[Requirement] = [*(AtLeast(it, 1) for it in demands), *map(FrozenDay, frozen)]
    trial = Trial(stretch, firm)
    if remedy is None:
        return trial.is_possible(solver, run)
    points = {(it.specialty, it.period): _give_way(trial, it) for it in demands}
    rises = {
        cap: trial.model.at_least(Sum(), trial.room_days(cap) - cap.room_days)
        for cap in (stretch.repair.caps if stretch.repair else ())
    }
    values = trial.solve(solver, run, [total(rises.values()), total(points.values())]).values
    assert values is not None
    remedy.points |= {key: it.value(values) for key, it in points.items() if it.value(values)}
    remedy.room_days |= {cap: it.value(values) for cap, it in rises.items() if it.value(values)}
    return True


def _give_way(trial: Trial, demand: Demand) -> Sum:
    """The points by which the demand's share lies outside its range."""
    points = trial.model.integer(0, max(demand.low - 1, 100 - demand.high))
    hundredfold = 100 * trial.count(demand)
    trial.model.require(hundredfold - demand.sessions * (demand.low - points), low=0)
    trial.model.require(hundredfold - demand.sessions * (points + demand.high + 1), high=-1)
    return points
