"""Open-WBO and UWrMaxSat, as the hermax package builds them."""

from importlib import metadata
from typing import Any

# We use the bindings below hermax's classes, because those check and copy each clause in Python.
from hermax.core import openwbo, urmaxsat_py
from mss_translators.cnf import Cnf
from mss_translators.ground import check_fits

from mss_multi.backends.clauses import ClauseBackend, CnfSolution, until_the_deadline
from mss_multi.model import Run

_HERMAX = f"hermax {metadata.version('hermax')}"
_STATUSES: dict[int, Any] = {0: "unknown", 10: "feasible", 20: "infeasible", 30: "optimal"}


class OpenWboBackend(ClauseBackend):
    """Open-WBO's OLL algorithm. It has no solution before the optimum."""

    version = f"Open-WBO ({_HERMAX})"
    settings = "algorithm=OLL"

    def solve_cnf(self, cnf: Cnf, phases: list[int], run: Run) -> CnfSolution:
        with run.phase("build"):
            loaded = _Loaded(openwbo.OLL(), cnf, phases, tries_first=False)

        def solve() -> CnfSolution:
            return (
                CnfSolution("optimal", loaded.true())
                if loaded.solver.solve()
                else CnfSolution("infeasible")
            )

        return until_the_deadline(solve, run) or CnfSolution("unknown")


class UWrMaxSatBackend(ClauseBackend):
    """UWrMaxSat. At the deadline it returns the best model that it has found."""

    version = f"UWrMaxSat ({_HERMAX})"

    def solve_cnf(self, cnf: Cnf, phases: list[int], run: Run) -> CnfSolution:
        with run.phase("build"):
            loaded = _Loaded(urmaxsat_py.UWrMaxSAT(), cnf, phases, tries_first=True)
        loaded.solver.set_terminate(lambda: int(not run.seconds_left))
        status = _STATUSES[loaded.solver.solve()]
        return CnfSolution(status, loaded.true() if status in ("optimal", "feasible") else None)


class _Loaded:
    """A solver with the clauses loaded into it.

    These solvers cannot be told which value of a variable to try first: each always starts with the
    value `tries_first`. So a variable that should start at the other value is negated in all the
    clauses that the solver gets.
    """

    def __init__(self, solver: Any, cnf: Cnf, phases: list[int], *, tries_first: bool) -> None:
        check_fits(sum(weight for _, weight in cnf.soft), 64, "hermax")
        self.solver, self._digits = solver, range(1, cnf.digits.count + 1)
        # Indexed by literal, so the negative ones count from the end of the list.
        self._renamed = renamed = [*range(cnf.variables + 1), *range(-cnf.variables, 0)]
        for literal in phases:
            renamed[literal] = abs(literal) if tries_first else -abs(literal)
            renamed[-literal] = -renamed[literal]
        for _ in range(cnf.variables):
            solver.newVar()
        for clause in cnf.hard:
            solver.addClause([renamed[literal] for literal in clause], None)
        for literal, weight in cnf.soft:
            solver.addClause([renamed[literal]], weight)

    def true(self) -> list[int]:
        value = self.solver.getValue
        return [digit for digit in self._digits if bool(value(digit)) == (self._renamed[digit] > 0)]
