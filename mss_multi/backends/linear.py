"""The base of every backend that takes the neutral linear model."""

from abc import ABC, abstractmethod
from importlib import import_module

from mss_translators.ground import UntranslatableError
from mss_translators.linear import LinearModel, Solution

from mss_multi.backends.trust import Trust
from mss_multi.formulations.compact import solve_compact
from mss_multi.formulations.number_range import check_cost_range, declined
from mss_multi.formulations.solving import Found, Outside, Solver
from mss_multi.formulations.whole_model import direct_model
from mss_multi.model import InputError, Instance, Result, Run
from mss_multi.model.wording import listed


class LinearBackend(ABC):
    """A base class for a solver of linear models. Write `solve_model`, and it solves every problem.

    docs/backends.md has an example.

    Args:
        formulation: How an instance becomes linear models: "compact", "direct" or "translated".
    """

    formulations: tuple[str, ...] = ("compact", "direct", "translated")
    """The formulations that the backend offers."""
    formulation: str = "compact"
    settings: str = ""
    """The solver's settings, in words. A report lists them."""
    encoding: str | None = None
    """For "translated": the text of the ASP encoding that was chosen. None means `paper`."""
    exact_up_to: int | None = None
    """For a solver that uses floating point: the largest number that it handles exactly.

    Its proofs are not trusted on a model with larger numbers.
    """
    no_proof: str = ""
    """If the solver's proofs and bounds must not be trusted, as under some option: the reason."""
    outside: Outside | None = None
    """In a portfolio: a function that gives the search the schedules of another solver."""

    def __init__(self, formulation: str = "compact") -> None:
        if formulation not in self.formulations:
            raise InputError(
                f'there is no formulation "{formulation}"; there are {listed(self.formulations)}'
            )
        self.formulation = formulation
        if formulation == "translated":
            import_module("mss_multi.formulations.translated")  # now, to keep it off the clock

    @abstractmethod
    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        """Minimise the model's objective, if it has one, within `run.seconds_left`.

        One run may call this many times, with a new model each time.

        Args:
            model: The model to solve. It has at most one objective.
            run: The limits of this call.
            found: A function that you may call with the values of each early solution, so that
                they survive a time-out.
        """

    @property
    def takes_encoding(self) -> bool:
        return self.formulation == "translated"

    def solve(self, instance: Instance, run: Run, /) -> Result:
        def formulate(solver: Solver, run: Run) -> Result:
            if self.formulation == "compact":
                return solve_compact(instance, solver, run, self.outside)
            if self.formulation == "direct":
                return direct_model(instance).solve(solver, run)
            from mss_multi.formulations.translated import solve_translated

            return solve_translated(instance, self.encoding, solver, run)

        with run.phase("build"):
            try:
                check_cost_range(instance)
            except UntranslatableError as error:
                return declined(instance, error)
            return Trust(self.solve_model, self.exact_up_to, self.no_proof).solve(formulate, run)
