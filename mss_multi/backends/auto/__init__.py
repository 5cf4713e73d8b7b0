"""The portfolio: CP-SAT's search and the annealer, which share the best schedule and the bound."""

from contextlib import suppress

from mss_translators.ground import UntranslatableError

from mss_multi.annealing.compiling import NO_NUMBA, has_numba, prepare_kernel
from mss_multi.backends.anneal import annealer_version
from mss_multi.backends.auto.parameters import DEFAULTS
from mss_multi.backends.auto.race import Race
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.number_range import check_cost_range, declined
from mss_multi.model import Instance, Result, Run

_PROVED_AT_ONCE = ("targets", "rescheduling")


class AutoBackend:
    """Runs CP-SAT's search and the annealer side by side, or in turns if there is one thread."""

    compiles_while_solving = True
    """Lets `mss_multi.solve` skip `compile_for`.

    A comparison still calls it, to time only solving.
    """
    parameters = DEFAULTS

    def __init__(self) -> None:
        self._cpsat, self._anneals = CpSatBackend(), has_numba()
        annealer = annealer_version() if self._anneals else f"no annealer: {NO_NUMBA}"
        self.version = f"{self._cpsat.version} and {annealer}"
        self.settings = self._cpsat.settings

    def compile_for(self, instance: Instance) -> None:
        if self._anneals and instance.problem not in _PROVED_AT_ONCE:
            with suppress(Exception):  # the annealer will fail again in the race, which reports it
                prepare_kernel()

    def solve(self, instance: Instance, run: Run, /) -> Result:
        if instance.problem in _PROVED_AT_ONCE:
            return self._cpsat.solve(instance, run)
        try:
            check_cost_range(instance)
        except UntranslatableError as error:
            return declined(instance, error)
        return Race(instance, run, self._cpsat, self.parameters, anneals=self._anneals).result()
