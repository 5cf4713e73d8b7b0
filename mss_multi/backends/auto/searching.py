"""The portfolio's exact part: CP-SAT's search, which pauses once to work out a blend's bound."""

import os
from collections.abc import Sequence
from copy import copy
from functools import cached_property

from mss_multi.backends.auto import messages
from mss_multi.backends.auto.parameters import PortfolioParameters
from mss_multi.backends.auto.worker import Line
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.pieces import Sessions, Term
from mss_multi.formulations.pooled import evaluate
from mss_multi.formulations.rules import objectives_of
from mss_multi.formulations.search.parameters import DEFAULTS as SEARCH
from mss_multi.isolation.server import FORKS
from mss_multi.model import Blend, Instance, Result, Run, Schedule, Status
from mss_multi.model.run import meter_of

_SECONDS_BETWEEN_QUESTIONS = 0.03
_NICENESS = 10


class Searching:
    def __init__(
        self,
        instance: Instance,
        cpsat: CpSatBackend,
        limits: Run,
        parameters: PortfolioParameters,
        line: Line,
    ) -> None:
        self._instance, self._parameters, self._line = instance, parameters, line
        self._cpsat = copy(cpsat)
        self._cpsat.outside = self._between_steps
        blends = (at for at, level in enumerate(instance.levels) if isinstance(level, Blend))
        self._blend_to_bound = next(blends, None)
        is_large = instance.session_count >= parameters.annealer_first_from
        self._gives_way = is_large and self._blend_to_bound == 0
        self._run = Run(
            time_limit=limits.seconds_left
            * (parameters.time_if_giving_way if self._gives_way else 1),
            threads=limits.threads,
            seed=limits.seed,
            on_offer=self._pass_on,
            on_bound=lambda bound: line.tell(messages.Bounded(bound)),
        )
        self._best_cost: messages.Cost | None = None
        self._pause = self._run.within(0)
        is_small = instance.session_count <= SEARCH.small_component
        start = parameters.bound.start_when_small if is_small else parameters.bound.start
        self._before_the_bound = self._run.within(start * limits.seconds_left)

    def work(self) -> None:
        if FORKS and self._gives_way:
            os.nice(_NICENESS)
        result = self._cpsat.solve(self._instance, self._run)
        if result.schedule:
            self._pass_on(result.schedule)
        if result.bound:
            self._line.tell(messages.Bounded(result.bound))
        if result.status is Status.ERROR:
            raise RuntimeError(result.message)
        if result.status is Status.OPTIMAL:
            self._line.tell(messages.Bounded(self._best_cost or ()))
        if result.schedule:  # the race has the schedule, and its bound shows if that is optimal
            result = Result(Status.TIMEOUT, message=result.message)
        meter_of(self._run).enter("solve")
        self._line.tell(messages.Searched(result, meter_of(self._run)))

    def _pass_on(self, schedule: Schedule) -> None:
        numbers, names = messages.numbers_of(self._instance, schedule), self._instance.assignable
        assignment = [names[number] for number in numbers]
        cost = tuple(sum(evaluate(terms, assignment).values()) for terms in self._levels)
        self._best_cost = min(cost, self._best_cost or cost)
        self._line.tell(messages.Found(cost, numbers))

    @cached_property
    def _levels(self) -> Sequence[Sequence[Term]]:
        return objectives_of(Sessions(self._instance))

    def _between_steps(self) -> Schedule | None:
        """Return an annealer's schedule if it beats the search's best, and otherwise None.

        On one thread, this call blocks while the annealer has its turn.
        """
        if self._pause.seconds_left:
            return None
        news = self._line.ask(messages.WantsBetter(self._best_cost))
        self._best_cost = news.cost if news else self._best_cost
        if self._best_cost is not None and not self._before_the_bound.seconds_left:
            self._bound_the_blend()
        self._pause = self._run.within(_SECONDS_BETWEEN_QUESTIONS)
        return messages.schedule_of(self._instance, news.numbers) if news else None

    def _bound_the_blend(self) -> None:
        level, self._blend_to_bound = self._blend_to_bound, None
        seconds = self._run.seconds_left * self._parameters.bound.time
        least = self._instance.session_count * self._parameters.bound.least_seconds_a_session
        if level is None or seconds < least:
            return
        # Imported here because it needs numpy, which is slow to load.
        from mss_multi.formulations.decomposition import lower_bounds

        with self._run.phase("build"):
            for bound in lower_bounds(self._instance, level, self._run.within(seconds)):
                self._line.tell(messages.LevelBounded(level, bound))
