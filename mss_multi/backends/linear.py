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
    """Write `solve_model`, and get every problem in every formulation."""

    formulations: tuple[str, ...] = ("compact", "direct", "translated")
    formulation: str = "compact"
    settings: str = ""
    """What was tuned or given, for the set-up of a report."""
    encoding: str | None = None
    """The text of the chosen ASP encoding, in a formulation that has one. None means `paper`."""
    exact_up_to: int | None = None
    """For a solver that uses floating point: the largest number with which its proofs hold."""
    no_proof: str = ""
    """Why the solver's proofs and bounds do not count, as with an option that voids them."""
    outside: Outside | None = None
    """In a portfolio: where the search gets the schedules of another solver."""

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

        One run may call this many times. Passing early solutions to `found` is optional.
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
