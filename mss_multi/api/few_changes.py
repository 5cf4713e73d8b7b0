"""The best few changes: the fewest that mend a schedule, and then what some more would buy.

This is the epsilon-constraint method. The number of changes has a ceiling, and so has every other
measure, at its amount in the mended schedule. That schedule is therefore always an answer.
"""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from mss_multi.api.deadline import Deadline
from mss_multi.model import Blend, Instance, Level, Result, Schedule, Status
from mss_multi.model.catalogue import MEASURES, SESSION_RULES, weights_of
from mss_multi.model.checks import checked_whole
from mss_multi.model.closing import closures_in_words
from mss_multi.model.goals import MAX_CEILING, Goal
from mss_multi.model.wording import counted, listed
from mss_multi.validator import validate

Solve = Callable[..., Result]
"""`solve`, with all but the instance, `time_limit` and `on_better` filled in."""

_MEASURES_OF_CHANGE = (Level.CHANGES, Level.SHARE_CHANGE)
_TIDINESS = (Level.SPLIT_DAYS, Level.WEEKLY_CHANGES)
_TIME_FOR_MENDING = 0.3  # of the limit
_FIRST_BUDGET = 0.012  # the second choice may change this share of the sessions more than the first
_BUDGET_GROWTH = 2.5  # and each later choice this many times as many
_FEWEST_CHOICES, MOST_CHOICES = 3, 4
_FAULTS = (Status.ERROR, Status.INVALID)


class Choice(NamedTuple):
    schedule: Schedule
    changes: int
    cost: tuple[int, ...]


class FewChanges:
    """The search for the best repair within a number of changes, or for several such repairs.

    It keeps what it finds on the way, so that an interrupted search still has its answers.
    """

    def __init__(
        self, problem: Instance, most_changes: int | None, solve: Solve, deadline: Deadline
    ) -> None:
        if most_changes is not None:
            most_changes = checked_whole(most_changes, "the most changes", 0, MAX_CEILING)
        self._solve, self._deadline = solve, deadline
        self._mending_goals = (Level.CHANGES, *(it for it in problem.levels if it != Level.CHANGES))
        # Changes are free up to the ceiling. If tidiness stayed a goal, the solver would spend them
        # on cancelling lists, only to give each day to a single specialty.
        self.problem = _without(problem, _TIDINESS) if problem.keeps_lists else problem
        self.ran_out_of_time = False
        """Whether some step ended without a proof, so that a better choice may exist."""
        self._most = problem.session_count if most_changes is None else most_changes
        self._mending = self._last_step = Result(Status.TIMEOUT)
        self.mended: Choice | None = None
        self._better: list[Choice] = []

    def find_the_best(self) -> None:
        if self._mend():
            self._improve(self._most, self._deadline.seconds_left)

    def find_choices(self) -> None:
        self.problem = _without(self.problem, ())  # the planner judges what a change is worth
        if not (mended := self._mend()):
            return
        budgets = [*self._budgets(mended.changes)]
        while budgets and (wanted := MOST_CHOICES - len(self.choices)) > 0:
            self._improve(
                budgets.pop(0), self._deadline.seconds_left / min(wanted, len(budgets) + 1)
            )
        if 1 < len(self.choices) < _FEWEST_CHOICES:  # look between the last two choices
            self._improve(self.choices[-1].changes - 1, self._deadline.seconds_left)

    @property
    def choices(self) -> list[Choice]:
        """Each has more changes than the one before, and is better by the goals."""
        found = [self.mended, *self._better] if self.mended else []
        kept: list[Choice] = []
        for choice in sorted(found, key=lambda choice: (choice.changes, choice.cost)):
            if choice.changes <= self._most and (not kept or choice.cost < kept[-1].cost):
                kept.append(choice)
        return kept

    @property
    def fewest_in_words(self) -> str:
        assert self.mended
        fewest = counted(self.mended.changes, "changed session")
        if self._least_changes == self.mended.changes:
            return f"the fewest changes that mend the schedule are {self.mended.changes:,}"
        return (
            f"the smallest mending found has {fewest}, which is not proved to be the fewest "
            f"(that is {self._least_changes:,} or more)"
        )

    @property
    def what_needs_mending(self) -> str:
        """The rules that the schedule in force breaks, such as leave, and any closure."""
        broken = validate(self.problem, _unchanged(self.problem)).violations
        causes = dict.fromkeys(it.subject for it in broken if it.rule not in SESSION_RULES)
        days = {violation.day for violation in broken if violation.day}
        return listed([*causes, *closures_in_words(self.problem, days)], 8)

    @property
    def fault(self) -> Result | None:
        """The step in which the backend failed, if it did."""
        return next((r for r in (self._mending, self._last_step) if r.status in _FAULTS), None)

    def result(self) -> Result:
        """The last of the choices, as a result for the `bounded_problem`."""
        if not self.mended:
            return replace(self._mending, bound=None)
        if not self.choices:
            status = Status.INFEASIBLE if self._least_changes > self._most else Status.TIMEOUT
            causes = self.what_needs_mending
            return Result(status, message=self.fewest_in_words + (causes and f", for {causes}"))
        best, step = self.choices[-1], self._last_step
        result = Result(Status.FEASIBLE, best.schedule, cost=best.cost)
        if fault := self.fault:
            return replace(result, status=fault.status, message=fault.message)
        if self._mending.status is not Status.OPTIMAL:  # then the ceilings may be too loose
            unproved = "another such mending may do better"
            return replace(result, message=f"{self.fewest_in_words}; {unproved}")
        if step.status is Status.OPTIMAL:
            return replace(result, status=Status.OPTIMAL, bound=best.cost, message=self._condition)
        return replace(result, bound=step.bound, message="" if step.schedule else step.message)

    @property
    def _condition(self) -> str:
        """Says that the proof holds under these ceilings. Another mending could give others."""
        assert self.mended
        if not self.mended.changes or self._last_step is self._mending:
            return ""
        held = (
            f"{name} {MEASURES[name].figure(most)}"
            for name, most in self.bounded_problem.ceilings.items()
            if name not in _MEASURES_OF_CHANGE
        )
        return (
            "it is the best of the schedules in which no measure is worse than after the smallest "
            f"mending that was found ({listed(held, len(MEASURES))}). Another mending that is just "
            "as small and as good may lead to another answer"
        )

    @property
    def bounded_problem(self) -> Instance:
        return self._within(self._most)

    def _within(self, changes: int) -> Instance:
        """The problem with a ceiling on the changes, and on each measure at its mended amount."""
        if not self.mended:
            return self.problem
        measures = validate(self.problem, self.mended.schedule).measures
        held = {name: n for name, n in measures.items() if name not in _MEASURES_OF_CHANGE}
        ceilings = {**self.problem.ceilings, **held}
        ceilings[Level.CHANGES] = min(changes, ceilings.get(Level.CHANGES, changes))
        return replace(self.problem, ceilings=ceilings)

    @property
    def _least_changes(self) -> int:
        return max(0, (self._mending.bound or (0,))[0])

    def _mend(self) -> Choice | None:
        """The best schedule with the fewest changes, if those are few enough."""

        def keep(result: Result) -> None:
            self._mending = replace(
                result, bound=max(result.bound or (), self._mending.bound or ())
            )
            if result.schedule:
                found = self._choice(result.schedule)
                if not self.mended or found[1:] <= self.mended[1:]:
                    self.mended = found

        mending = replace(self.problem, goals=self._mending_goals)
        if verdict := validate(mending, unchanged := _unchanged(mending)):  # nothing to mend
            keep(Result(Status.OPTIMAL, unchanged, bound=verdict.cost))
            return self.mended
        for share in (_TIME_FOR_MENDING, 1):
            seconds = share * self._deadline.seconds_left
            keep(self._solve(_starting(mending, self.mended), time_limit=seconds, on_better=keep))
            is_unsettled = self._mending.status in (Status.FEASIBLE, Status.TIMEOUT)
            if self.choices or not is_unsettled or self._least_changes > self._most:
                break
        return self.mended if self.choices else None

    def _improve(self, changes: int, seconds: float) -> None:
        assert self.mended
        is_settled = self._mending.status is Status.OPTIMAL and not self.problem.keeps_lists
        if changes == self.mended.changes and is_settled:
            self._last_step = self._mending  # the best of all with so few changes
            return
        if self.fault or self._deadline.is_over:
            self.ran_out_of_time |= self._deadline.is_over
            return
        earlier, self._last_step = list(self._better), Result(Status.TIMEOUT)

        def keep(result: Result) -> None:
            self._last_step = result
            if result.schedule:
                self._better = [*earlier, self._choice(result.schedule)]

        start = [choice for choice in self.choices if choice.changes <= changes][-1]
        problem = _starting(self._within(changes), start)
        keep(self._solve(problem, time_limit=seconds, on_better=keep))
        self.ran_out_of_time |= not self._last_step.status.proved

    def _budgets(self, fewest: int) -> Iterator[int]:
        """The numbers of changes to try. They start lower if too few would fit under the limit."""
        room = self._most - fewest
        extra = max(
            1,
            min(
                _FIRST_BUDGET * self.problem.session_count,
                room / _BUDGET_GROWTH ** (MOST_CHOICES - 2),
            ),
        )
        while ceil(round(extra, 6)) < room:
            yield fewest + ceil(round(extra, 6))
            extra *= _BUDGET_GROWTH
        yield self._most

    def _choice(self, schedule: Schedule) -> Choice:
        verdict = validate(self.problem, schedule)
        return Choice(schedule, changed_sessions(self.problem, schedule), verdict.cost)


def changed_sessions(problem: Instance, schedule: Schedule) -> int:
    return validate(problem, schedule).measures[Level.CHANGES]


def fewest_changes(problem: Instance, solve: Solve, seconds: float) -> int | None:
    """The fewest changes that are found to mend the schedule, whatever the goals."""
    result = solve(replace(problem, goals=(Level.CHANGES,)), time_limit=seconds)
    return changed_sessions(problem, result.schedule) if result.schedule else None


def _without(problem: Instance, measures: Collection[str]) -> Instance:
    """The problem with these measures taken out of its goals, and with the changes last."""
    goals: list[Goal] = []
    dropped = {*measures, Level.CHANGES}
    for level in problem.levels:
        if weights := {name: n for name, n in weights_of(level).items() if name not in dropped}:
            goals.append(Blend(weights) if isinstance(level, Blend) else level)
    return replace(problem, goals=(*goals, Level.CHANGES))


def _unchanged(problem: Instance) -> Schedule:
    """The schedule in force, less the sessions that have closed."""
    assert problem.repair
    sessions = {(room.name, day, slot) for room, day, slot in problem.sessions()}
    return Schedule(row for row in problem.repair.in_force if row[:3] in sessions)


def _starting(problem: Instance, start: Choice | None) -> Instance:
    assert problem.repair
    return replace(problem, repair=replace(problem.repair, start=start and start.schedule))
