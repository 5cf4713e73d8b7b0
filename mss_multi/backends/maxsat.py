"""Core-guided MaxSAT, by PySAT's RC2."""

from collections.abc import Sequence
from threading import Timer

import pysat
from mss_translators.cnf import Cnf
from pysat.examples.rc2 import RC2, RC2Stratified
from pysat.formula import WCNF
from pysat.solvers import SolverNames

from mss_multi.backends.clauses import ClauseBackend, CnfSolution
from mss_multi.backends.options import described, settings
from mss_multi.model import InputError, Run

_TUNING = {"solver": "glucose3", "adapt": False, "exhaust": True, "minz": False, "trim": 0}
# The SAT solvers that can be stopped at a deadline.
_ORACLES = ("glucose3", "glucose4", "glucose42", "maplechrono", "maplecm", "maplesat", "minisat22")


class MaxSatBackend(ClauseBackend):
    """Weighted CNF, solved by PySAT's RC2. Options: solver, adapt, exhaust, minz, trim."""

    version = f"PySAT {pysat.__version__}"

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._settings = settings(_TUNING, options)
        self.settings = described(_TUNING, options)
        if not any(self._settings["solver"] in getattr(SolverNames, oracle) for oracle in _ORACLES):
            raise InputError(f'the option "solver" takes one of {", ".join(_ORACLES)}')

    def solve_cnf(self, cnf: Cnf, phases: list[int], run: Run) -> CnfSolution:
        with run.phase("build"):
            formula = _formula(cnf)
            core_guided = RC2Stratified if len(set(formula.wght)) > 1 else RC2
            rc2 = core_guided(formula, **self._settings)
            rc2.oracle.set_phases(phases)
        with rc2:
            oracle = _InterruptibleOracle(rc2, run.seconds_left, cnf.soft)
            try:
                literals = rc2.compute()
            except TimeoutError:
                # RC2 gives no solution before the optimum, but its SAT calls may have found one.
                return CnfSolution(
                    "feasible" if oracle.model else "unknown", oracle.model, rc2.cost
                )
            finally:
                oracle.cancel()
                counts = rc2.oracle.accum_stats()
                run.add_counts(
                    conflicts=counts["conflicts"], choices=counts["decisions"], cores=oracle.cores
                )
        return CnfSolution("infeasible" if literals is None else "optimal", literals)


def _formula(cnf: Cnf) -> WCNF:
    formula = WCNF()
    formula.nv, formula.hard = cnf.variables, cnf.hard
    for literal, weight in cnf.soft:
        formula.append([literal], weight=weight)
    return formula


class _InterruptibleOracle:
    """Wraps RC2's SAT calls, to raise TimeoutError at the deadline and to keep the best model.

    RC2's own interrupt will not do. It is lost if it comes between two calls, and RC2 takes an
    interrupted call to mean "unsatisfiable".
    """

    def __init__(self, rc2: RC2, seconds: float, soft: Sequence[tuple[int, int]]) -> None:
        self._oracle, self._soft = rc2.oracle, soft
        self._passed = False
        self.model: list[int] | None = None
        self.cores = 0
        rc2._call_oracle = self._call
        self._timer = Timer(seconds, self._stop)
        self._timer.start()

    def cancel(self) -> None:
        self._timer.cancel()
        self._timer.join()

    def _cost(self, model: list[int]) -> int:
        return sum(
            weight
            for literal, weight in self._soft
            if model[abs(literal) - 1 : abs(literal)] != [literal]
        )

    def _stop(self) -> None:
        self._passed = True
        self._oracle.interrupt()

    def _call(self, assumptions: Sequence[int] = (), expect_interrupt: bool = False) -> bool | None:
        answer: bool | None = None
        if not self._passed:
            answer = self._oracle.solve_limited(assumptions=assumptions, expect_interrupt=True)
        if answer is None and self._passed:
            raise TimeoutError
        self.cores += answer is False
        if answer:
            models = [self._oracle.get_model(), *filter(None, [self.model])]
            self.model = min(models, key=self._cost)
        return answer
