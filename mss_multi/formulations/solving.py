"""Solving a model with ranked objectives on a solver that takes one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from time import perf_counter

from mss_translators.linear import LinearModel, Solution, Sum

from mss_multi.model import Result, Run, Schedule, Status
from mss_multi.model.run import meter_of

Found = Callable[[Sequence[int]], object]
"""A function that takes an early solution: the value of each variable."""
Solver = Callable[[LinearModel, Run, Found], Solution]
Outside = Callable[[], Schedule | None]
"""Gives a valid schedule from another solver if there is a new one, and is cheap otherwise."""

# A level gets at most this fraction of the remaining time, so that later levels are minimised too.
_TIME_FOR_A_LEVEL = 0.85
# Offering early schedules takes at most 1/20 of the time. Two offers are also at least 1/20 of the
# elapsed time apart, since the parent process must validate each.
_DECODING_PAUSE = 20
_MOST_FAILURES = 10  # a solver that has failed so often, and never answered, is broken


class BadAnswerError(RuntimeError):
    """One call of a solver has failed. The run goes on with what it has."""


def ignore(values: Sequence[int]) -> None:
    """For callers with no use for a solver's early solutions."""


@dataclass(frozen=True)
class Outcome:
    status: Status
    values: Sequence[int] | None = None
    bound: tuple[int, ...] = ()
    """A lexicographic lower bound on the objectives. With OPTIMAL it is their value."""


def minimize(
    model: LinearModel, solver: Solver, run: Run, found: Found = ignore, bounded: Found = ignore
) -> Outcome:
    """Minimise each objective in turn, holding the earlier ones at the value reached.

    `bounded` is called with the lower bound after each level. `found` is called with the solver's
    early solutions, which have not been checked.
    """
    stage = model.copy()
    objectives = model.objectives or [Sum()]
    bound = [model.bounds(objective)[0] for objective in objectives]
    levels = [level for level, objective in enumerate(objectives) if objective.terms] or [0]
    values: Sequence[int] | None = None
    proved = True
    for level in levels:
        objective = objectives[level]
        if values is None or objective.value(values) > bound[level]:
            stage.objectives = [objective] if objective.terms else []
            hands_on = level != levels[-1] and (values is not None or bool(model.hint))
            step = run.within(run.seconds_left * _TIME_FOR_A_LEVEL) if hands_on else run
            solution = _solve(stage, solver, step, found)
            if solution.status == "infeasible" and values is None:
                return Outcome(Status.INFEASIBLE)
            values = _better(objective, values, solution.values)
            if solution.status != "optimal":
                if proved and objective.terms and solution.bound is not None:
                    bound[level] = max(bound[level], solution.bound)
                proved = proved and values is not None and objective.value(values) == bound[level]
            if values is None:
                break
        if proved:
            bound[level] = objective.value(values)
        if model.objectives:
            bounded(tuple(bound))
        stage.require(objective, high=objective.value(values))
        stage.hint = dict(enumerate(values))
    status = Status.TIMEOUT if values is None else Status.OPTIMAL if proved else Status.FEASIBLE
    return Outcome(status, values, tuple(bound[: len(model.objectives)]))


def _solve(model: LinearModel, solver: Solver, run: Run, found: Found) -> Solution:
    if not run.seconds_left:
        return Solution("unknown")
    run.add_size(variables=len(model.variables), constraints=len(model.constraints))
    meter = meter_of(run)
    meter.calls += 1

    def pass_on(values: Sequence[int]) -> None:
        with meter.booking("decode", in_solver=False):
            found(_rounded(values, model))

    try:
        with meter.booking("solve", in_solver=True):
            solution = solver(model, run, pass_on)
        return _checked(solution, model)
    except BadAnswerError as error:
        meter.failures.append(str(error))
        if len(meter.failures) == meter.calls >= _MOST_FAILURES:
            raise
        return Solution("unknown")


def _checked(solution: Solution, model: LinearModel) -> Solution:
    if not isinstance(solution, Solution):
        raise TypeError(f"solve_model must return a Solution, not {type(solution).__name__}")
    if solution.status not in ("optimal", "feasible"):
        return replace(solution, values=None)
    if not model.accepts(values := _rounded(solution.values, model)):
        raise BadAnswerError("the solver's values do not satisfy the model that it was given")
    bound = solution.bound
    if bound is not None and any(bound > objective.value(values) for objective in model.objectives):
        raise BadAnswerError("the solver's bound is above the cost of its own values")
    return replace(solution, values=values)


def _rounded(values: Sequence[int] | None, model: LinearModel) -> list[int]:
    """A solver's values as integers: MIP libraries give floats."""
    rounded = [] if values is None else [*map(round, values)]
    if len(rounded) != len(model.variables):
        raise ValueError(
            f"the solver gave {len(rounded)} values for {len(model.variables)} variables"
        )
    return rounded


def _better(
    objective: Sum, old: Sequence[int] | None, new: Sequence[int] | None
) -> Sequence[int] | None:
    return min((v for v in (new, old) if v is not None), key=objective.value, default=None)


def solve_whole(
    model: LinearModel, decode: Callable[[Sequence[int]], Schedule], solver: Solver, run: Run
) -> Result:
    """Solve one model of a whole instance, offering its early solutions and bounds on the way."""
    offer = Offers(run)

    def found(values: Sequence[int]) -> None:
        if offer.due and model.accepts(values):
            offer(lambda: decode(values))

    outcome = minimize(model, solver, run, found, run.offer_bound)
    with run.phase("decode"):
        schedule = None if outcome.values is None else decode(outcome.values)
    return result_of(outcome.status, schedule, outcome.bound)


def result_of(status: Status, schedule: Schedule | None, bound: Sequence[int]) -> Result:
    """The result. It states a cost only at the optimum, since a model may overstate it before."""
    cost = tuple(bound) if status is Status.OPTIMAL else None
    return Result(status, schedule, cost=cost, bound=tuple(bound) or None)


class Offers:
    """Offers a solver's early solutions to the run, and skips those that come too soon."""

    def __init__(self, run: Run, pause: float = _DECODING_PAUSE) -> None:
        self._run, self._pause = run, pause
        self._next, self._born = 0.0, perf_counter()

    @property
    def due(self) -> bool:
        return perf_counter() >= self._next

    def __call__(self, decode: Callable[[], Schedule], *, now: bool = False) -> bool:
        """Decode and offer a schedule, if one is due or `now` is set. Return whether it was."""
        if not (now or self.due):
            return False
        start = perf_counter()
        with self._run.phase("decode"):
            self._run.offer(decode())
        took, age = perf_counter() - start, start - self._born
        self._next = start + max(took * self._pause, age / _DECODING_PAUSE)
        return True
