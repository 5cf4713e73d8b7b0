"""The base of the backends that hand weighted CNF to a MaxSAT library."""

import os
import pickle
import select
import signal
from abc import abstractmethod
from collections.abc import Callable, Collection
from random import Random
from threading import TIMEOUT_MAX
from typing import NamedTuple, TypeVar

from mss_translators.cnf import Cnf
from mss_translators.ground import TooLargeError
from mss_translators.linear import LinearModel, Solution, SolverStatus

from mss_multi.backends.linear import LinearBackend
from mss_multi.formulations.number_range import declined
from mss_multi.formulations.solving import Found
from mss_multi.model import Instance, Result, Run

T = TypeVar("T")


class CnfSolution(NamedTuple):
    status: SolverStatus
    true: Collection[int] | None = None
    """The literals that hold."""
    lower_bound: int | None = None
    """A lower bound on the total weight of the soft clauses that any model falsifies."""


class ClauseBackend(LinearBackend):
    @abstractmethod
    def solve_cnf(self, cnf: Cnf, phases: list[int], run: Run) -> CnfSolution:
        """Solve the clauses, trying the literals in `phases` first.

        If `phases` has two literals of one variable, the later one counts.
        """

    def solve(self, instance: Instance, run: Run, /) -> Result:
        try:
            return super().solve(instance, run)
        except TooLargeError as error:
            return declined(instance, error)

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        with run.phase("build"):
            try:
                cnf = Cnf(model, run.seconds_left)
            except TimeoutError:
                return Solution("unknown")
            phases = _random_phases(cnf.variables, run.seed) + cnf.hinted
        status, true, lower_bound = self.solve_cnf(cnf, phases, run)
        with run.phase("decode"):
            values = None if true is None else cnf.digits.values(set(true))
        return Solution(status, values, None if lower_bound is None else cnf.offset + lower_bound)


def _random_phases(variables: int, seed: int) -> list[int]:
    """Return a random first value for each variable, since these solvers have no seed option."""
    choose = Random(seed).choice
    return [choose((x, -x)) for x in range(1, variables + 1)] if seed else []


def until_the_deadline(solve: Callable[[], T], run: Run) -> T | None:
    """Run `solve` in a forked process, and kill that process at the run's deadline.

    This is for solvers that cannot be interrupted. Returns None if the time ran out. On a system
    without fork, `solve` runs in this process, for as long as it takes.
    """
    if not run.seconds_left:
        return None
    if not hasattr(os, "fork"):
        return solve()
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as answers:
        with run.phase("build"), os.fdopen(writing, "wb") as pipe:
            if not (child := os.fork()):
                try:
                    pipe.write(pickle.dumps(solve()))
                    pipe.flush()
                    os._exit(0)
                finally:
                    os._exit(1)
        try:
            if not select.select([answers], [], [], min(run.seconds_left, TIMEOUT_MAX))[0]:
                return None
            answer = answers.read()
        finally:
            os.kill(child, signal.SIGKILL)
            code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if not answer:
        raise RuntimeError(f"the solver's process ended with code {code} and no answer")
    result: T = pickle.loads(answer)
    return result
