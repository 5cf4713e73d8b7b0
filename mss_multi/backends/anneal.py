"""Simulated annealing of our own, compiled by numba. It proves nothing."""

from importlib import metadata

from mss_translators.ground import UntranslatableError

from mss_multi.annealing.compiling import import_numba, prepare_kernel
from mss_multi.formulations.number_range import check_cost_range, declined
from mss_multi.formulations.solving import Offers
from mss_multi.model import Instance, Result, Run, Status

# The annealer improves so often that validating every offer would keep a core busy.
_OFFER_PAUSE = 100
_TIME_TO_ANSWER = 5e-6  # seconds per session, kept free to write out the schedule


class AnnealBackend:
    """Simulated annealing, on one thread. It has no options."""

    def __init__(self) -> None:
        import_numba()  # import it now, so that it does not count as the run's time
        self.version = annealer_version()

    def compile_for(self, instance: Instance) -> None:
        prepare_kernel()

    def solve(self, instance: Instance, run: Run, /) -> Result:
        from mss_multi.annealing.annealer import Annealer

        with run.phase("build"):
            try:
                check_cost_range(instance)
            except UntranslatableError as error:
                return declined(instance, error)
            annealer = Annealer(instance, run.seed)
        run.add_size(variables=instance.session_count, constraints=len(annealer.state.nodes))
        offer = Offers(run, _OFFER_PAUSE)
        annealer.search(
            run.seconds_left - _TIME_TO_ANSWER * instance.session_count,
            offer=lambda: offer(annealer.schedule),
        )
        run.add_counts(moves=annealer.moves)
        if annealer.cost is None:
            return Result(Status.TIMEOUT, message="it found no schedule, and cannot prove anything")
        with run.phase("decode"):
            return Result(Status.FEASIBLE, annealer.schedule(), cost=annealer.cost)


def annealer_version() -> str:
    return f"annealer 1 (numba {metadata.version('numba')})"
