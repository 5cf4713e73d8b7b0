"""The explanation of an instance without a schedule."""

from collections.abc import Sequence
from dataclasses import dataclass

from mss_translators.linear import total

from mss_multi.explaining import words
from mss_multi.explaining.conflict import impossible_stretches, minimal_conflict
from mss_multi.explaining.remedy import find_remedy
from mss_multi.explaining.requirements import (
    AtLeast,
    AtMost,
    FrozenDay,
    Requirement,
    Trial,
    requirements_of,
)
from mss_multi.formulations.solving import Solver
from mss_multi.model import Cap, Instance, Period, Run
from mss_multi.model.wording import listed
from mss_multi.validator import validate


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """Why there is no schedule, or why the best one misses targets. `str` gives all of it."""

    headline: str
    conflict: tuple[str, ...] = ()
    """Requirements that cannot all hold, though they can with any one left out."""
    remedy: tuple[str, ...] = ()
    """The smallest loosening that gives a schedule."""
    loosened: Instance | None = None
    """The instance with that remedy applied."""
    misses: tuple[str, ...] = ()
    """Where there is a schedule: the targets that it misses, and what holds them back."""
    remark: str = ""

    def __str__(self) -> str:
        whole = "all of these; " * (len(self.remedy) > 1)
        sections = {
            "These cannot all hold, though they can without any one of them:": self.conflict,
            f"The smallest change that gives a schedule ({whole}checked by solving):": self.remedy,
            "Missed targets:": self.misses,
        }
        lists = ["\n  - ".join([title, *lines]) for title, lines in sections.items() if lines]
        return "\n\n".join(filter(None, [self.headline, *lists, self.remark]))


def explain_infeasible(instance: Instance, solver: Solver, run: Run) -> Explanation | None:
    """None if the instance has a schedule. Raises TimeoutError if no conflict is found in time."""
    stretches = list(impossible_stretches(instance, solver, run))
    if not stretches:
        return None
    conflict = minimal_conflict(stretches[0], solver, run)
    headline = f"No schedule exists: {_cause(stretches[0], conflict, solver, run)}"
    headline += words.stub(instance, conflict)
    if others := [instance.describe(_span(stretch)) for stretch in stretches[1:]]:
        headline += f" Nor is there one for {listed(others)}."
    lines = tuple(words.requirement_lines(instance, conflict))
    try:
        remedy = find_remedy(stretches, solver, run)
        loosened = _checked(remedy.applied_to(instance), solver, run) if remedy else None
    except TimeoutError:
        remark = "The time ran out before the smallest change that gives a schedule was found."
        return Explanation(headline=headline, conflict=lines, remark=remark)
    if not remedy:
        remark = (
            "No wider tolerance or lower need can help, since every specialty must get 1 % of each "
            "period. Give the specialty a room or more sessions, or take it off the list."
        )
        return Explanation(headline=headline, conflict=lines, remark=remark)
    steps = tuple(words.remedy_lines(instance, remedy))
    return Explanation(headline=headline, conflict=lines, remedy=steps, loosened=loosened)


def _checked(loosened: Instance, solver: Solver, run: Run) -> Instance:
    trial = Trial(loosened, requirements_of(loosened))
    values = trial.solve(solver, run).values
    if values is None or not validate(loosened, trial.schedule(values)).valid:
        raise RuntimeError("the remedy that was found gives no valid schedule")
    return loosened


def _cause(stretch: Instance, conflict: Sequence[Requirement], solver: Solver, run: Run) -> str:
    wants = [it for it in conflict if isinstance(it, AtLeast)]
    limits = [it for it in conflict if isinstance(it, AtMost)]
    others = [it for it in conflict if isinstance(it, Cap | FrozenDay)]
    demands = [it.demand for it in wants] + [it.demand for it in limits]
    kinds = {Cap: "the caps", FrozenDay: "the frozen days"}
    hindrance = listed(dict.fromkeys(kinds[type(it)] for it in others))
    if wants and limits and len(set(demands)) == 1:
        return words.gap(stretch, demands[0])
    if not demands:
        if any(isinstance(it, Cap) for it in others):
            frozen = any(isinstance(it, FrozenDay) for it in others)
            names = listed(dict.fromkeys(it.specialty for it in others if isinstance(it, Cap)))
            where = "the frozen days and the rooms" if frozen else "the rooms"
            return f"{where} leave {names} more room-days than the cap allows."
        return words.stranded(stretch, [it.day for it in others if isinstance(it, FrozenDay)])
    if len(periods := sorted({it.period for it in demands})) > 1 or (wants and limits):
        names = listed(dict.fromkeys(demand.specialty for demand in demands))
        when = listed(map(stretch.describe, periods))
        return f"what is asked for {names} in {when} cannot be met together."
    trial = Trial(stretch, others)
    held = total(map(trial.count, demands))
    (extreme,) = trial.solve(solver, run, [held * -1 if wants else held]).bound
    if wants:
        return words.shortage(stretch, wants, -extreme, hindrance)
    return words.surplus(stretch, limits, extreme, hindrance)


def _span(stretch: Instance) -> Period:
    if stretch.periods:
        return Period(stretch.periods[0].start, max(period.end for period in stretch.periods))
    days = [day for room in stretch.rooms for day, _ in room.open_days]
    return Period(min(days), max(days) + 1)
