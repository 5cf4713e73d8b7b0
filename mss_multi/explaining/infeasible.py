"""The explanation of an instance without a schedule."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
from functools import partial

from mss_multi.explaining.conflict import Trials, by_rule, impossible_components, minimal_conflict
from mss_multi.explaining.remedy import find_remedy
from mss_multi.formulations.pieces import Limit
from mss_multi.formulations.rules.shares import overbooked
from mss_multi.formulations.search import Search
from mss_multi.formulations.solving import Solver
from mss_multi.model import Instance, Period, Run, Status
from mss_multi.model.closing import closures_in_words
from mss_multi.model.wording import listed
from mss_multi.validator import validate

_NO_TIME = "The time ran out before the smallest change that gives a schedule was found."
_MOST_NAMED = 12  # a longer conflict is not listed: nobody would read it, and it is slow to narrow


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """Why there is no schedule, or why the best one misses its aims. `print` shows all of it."""

    headline: str
    """The answer in a sentence or two."""
    conflict: tuple[str, ...] = ()
    """Requirements that cannot all hold. Without any one of them, the others can."""
    remedy: tuple[str, ...] = ()
    """The smallest change to the requirements that gives a schedule."""
    loosened: Instance | None = None
    """The instance with that remedy applied."""
    misses: tuple[str, ...] = ()
    """Where there is a schedule: the targets that it misses, and what holds them back."""
    remark: str = ""
    """What is missing from the explanation, as when the time ran out."""
    wishes: tuple[str, ...] = ()
    """Where there is a schedule: the wishes that it misses, and by how much."""

    def __str__(self) -> str:
        whole = "all of these; " if len(self.remedy) > 1 else ""
        sections = {
            "These cannot all hold, though they can without any one of them:": self.conflict,
            f"The smallest change that gives a schedule ({whole}checked by solving):": self.remedy,
            "Missed targets:": self.misses,
            "Missed wishes:": self.wishes,
        }
        lists = ["\n  - ".join([title, *lines]) for title, lines in sections.items() if lines]
        return "\n\n".join(filter(None, [self.headline, *lists, self.remark]))


def explain_infeasible(
    instance: Instance,
    solver: Solver,
    run: Run,
    on_cause: Callable[[Explanation], object] = lambda explanation: None,
) -> Explanation | None:
    """Explain why the instance has no schedule, or return None if it has one.

    Raises TimeoutError if no conflict is found in time. Before the search for a remedy starts,
    `on_cause` gets the explanation so far, to show in case that search is cut short.
    """
    trials = Trials(instance, solver, run)
    components = list(impossible_components(trials))
    if not components:
        return None
    crowd = overbooked(components[0])
    too_long = len(crowd) > _MOST_NAMED
    conflict = crowd if too_long else minimal_conflict(trials, components[0])
    headline = f"No schedule exists: {_cause(trials, conflict)}"
    if closures := [*closures_in_words(instance, _days(trials, conflict))]:
        headline += f" The cause may be {listed(closures)}."
    spans = dict.fromkeys(instance.describe(_span(trials, component)) for component in components)
    if others := list(spans)[1:]:
        headline += f" There is also no schedule for {listed(others)}."
    lines = (
        line for rule, own in by_rule(conflict).items() for line in rule.in_words(instance, own)
    )
    explanation = Explanation(headline=headline, conflict=() if too_long else tuple(lines))
    on_cause(unfinished := replace(explanation, remark=_NO_TIME))
    try:
        if not (remedy := find_remedy(trials, components)):
            return replace(explanation, remark=_no_remedy(conflict))
        loosened = instance
        for rule, steps in remedy.items():
            loosened = rule.loosened(loosened, steps)
        _check(loosened, solver, run)
    except TimeoutError:
        return unfinished
    advice = (line for rule, steps in remedy.items() for line in rule.advice(instance, steps))
    return replace(explanation, remedy=tuple(advice), loosened=loosened)


def _no_remedy(conflict: Sequence[Limit]) -> str:
    return next((limit for limit in conflict if limit.key is None), conflict[0]).rule.no_remedy


def _check(loosened: Instance, solver: Solver, run: Run) -> None:
    search = Search(loosened, solver, run)
    search.start(run)
    result = search.result(run)
    if result.status is Status.TIMEOUT:
        raise TimeoutError
    if not result.schedule or not validate(loosened, result.schedule).valid:
        raise RuntimeError("the remedy that was found gives no valid schedule")


def _cause(trials: Trials, conflict: Sequence[Limit]) -> str:
    rule, own = next(iter(by_rule(conflict).items()))
    leading = rule.leading(own)
    rest = [limit for limit in conflict if limit not in leading]
    others = listed(
        ("the other " if other is rule else "the ") + other.noun for other in by_rule(rest)
    )
    return rule.cause(trials.instance, leading, others, partial(trials.reach, rest, leading))


def _days(trials: Trials, limits: Sequence[Limit]) -> Container[int]:
    """Return the days on which a closure may have caused this conflict.

    A conflict about one day gives that day. A conflict about several days gives their whole weeks,
    because a closure may have shortened one of those weeks.
    """
    days = {trials.sessions.places[session][1] for session in trials.part(limits).members}
    if len(days) < 2:
        return days
    weekday = trials.instance.weekday
    return range(min(days) - weekday(min(days)), max(days) - weekday(max(days)) + 7)


def _span(trials: Trials, limits: Sequence[Limit]) -> Period:
    """Return the range of days of these limits, widened to every period that has one of them."""
    days = {trials.sessions.places[session][1] for session in trials.part(limits).members}
    spans = [period for period in trials.instance.periods if any(day in period for day in days)]
    spans.append(Period(min(days), max(days) + 1))
    return Period(min(span.start for span in spans), max(span.end for span in spans))
