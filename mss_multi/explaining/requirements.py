"""The hard rules as separate requirements, and a model of any selection of them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.compact.counts import CountVariables
from mss_multi.formulations.compact.layout import lay_out
from mss_multi.formulations.compact.parts import split
from mss_multi.formulations.demands import Demand, demands_of
from mss_multi.formulations.solving import Outcome, Solver, minimize
from mss_multi.model import Cap, Instance, Run, Schedule, Status


@dataclass(frozen=True)
class AtLeast:
    demand: Demand
    share: int

    @property
    def sessions(self) -> int:
        return self.demand.fewest(self.share)


@dataclass(frozen=True)
class AtMost:
    demand: Demand
    share: int

    @property
    def sessions(self) -> int:
        return self.demand.most(self.share)


@dataclass(frozen=True)
class FrozenDay:
    day: int


Requirement = AtLeast | AtMost | Cap | FrozenDay


def requirements_of(instance: Instance) -> list[Requirement]:
    """Everything but c1-c4, which some schedule always keeps."""
    demands = demands_of(instance)
    found: list[Requirement] = [AtLeast(it, it.low) for it in demands if it.low > 1]
    found += [AtMost(it, it.high) for it in demands if it.high < 100]
    found += [AtLeast(it, 1) for it in demands if it.low == 1]
    if repair := instance.repair:
        days = {day for room in instance.rooms for day, _ in room.open_days}
        found += [*dict.fromkeys(repair.caps), *map(FrozenDay, sorted(repair.frozen_days & days))]
    return found


class Trial:
    """The schedules that keep the given requirements, and no others."""

    def __init__(self, instance: Instance, requirements: Sequence[Requirement]) -> None:
        if repair := instance.repair:
            frozen = frozenset(it.day for it in requirements if isinstance(it, FrozenDay))
            instance = replace(instance, repair=replace(repair, frozen_days=frozen))
        self._instance, self.model = instance, LinearModel()
        self._counts = {
            part: CountVariables(self.model, part, part.pools.total())
            for part in split(instance, [])
        }
        for it in requirements:
            if isinstance(it, AtLeast):
                self.model.require(self.count(it.demand), low=it.sessions)
            elif isinstance(it, AtMost):
                self.model.require(self.count(it.demand), high=it.sessions)
            elif isinstance(it, Cap):
                self.model.require(self.room_days(it), high=it.room_days)

    def count(self, demand: Demand) -> Sum:
        return total(counts.count(demand) for counts in self._counts.values())

    def room_days(self, cap: Cap) -> Sum:
        return total(counts.room_days(cap) for counts in self._counts.values())

    def solve(self, solver: Solver, run: Run, objectives: Iterable[Sum] = ()) -> Outcome:
        """An optimum, or infeasibility. Anything less raises TimeoutError."""
        self.model.objectives = list(objectives)
        outcome = minimize(self.model, solver, run)
        if not outcome.status.proved:
            raise TimeoutError
        return outcome

    def is_possible(self, solver: Solver, run: Run) -> bool:
        return self.solve(solver, run).status is not Status.INFEASIBLE

    def schedule(self, values: Sequence[int]) -> Schedule:
        return lay_out(self._instance, {part: it.plan(values) for part, it in self._counts.items()})
