"""Open-WBO and UWrMaxSat, as the hermax package builds them."""

from importlib import metadata
from typing import Any

# The bindings under hermax's classes, which check and copy each clause in Python.
from hermax.core import openwbo, urmaxsat_py
from mss_translators.cnf import Cnf
from mss_translators.ground import check_fits

from mss_multi.backends.clauses import Answer, ClauseBackend, until_the_deadline
from mss_multi.model import Run

_HERMAX = f"hermax {metadata.version('hermax')}"
_VERDICTS: dict[int, Any] = {0: "unknown", 10: "feasible", 20: "infeasible", 30: "optimal"}


class OpenWboBackend(ClauseBackend):
    """Open-WBO's OLL algorithm. It has no solution before the optimum."""

    version = f"Open-WBO ({_HERMAX})"
    settings = "algorithm=OLL"

    def solve_cnf(self, cnf: Cnf, phases: list[int], run: Run) -> Answer:
        with run.phase("build"):
            loaded = _Loaded(openwbo.OLL(), cnf, phases, tries_first=False)

        def solve() -> Answer:
            return (
                Answer("optimal", loaded.true()) if loaded.solver.solve() else Answer("infeasible")
            )

        return until_the_deadline(solve, run) or Answer("unknown")


class UWrMaxSatBackend(ClauseBackend):
    """UWrMaxSat. At the deadline it hands back the best model that it has met."""

    version = f"UWrMaxSat ({_HERMAX})"

    def solve_cnf(self, cnf: Cnf, phases: list[int], run: Run) -> Answer:
        with run.phase("build"):
            loaded = _Loaded(urmaxsat_py.UWrMaxSAT(), cnf, phases, tries_first=True)
        loaded.solver.set_terminate(lambda: int(not run.seconds_left))
        status = _VERDICTS[loaded.solver.solve()]
        return Answer(status, loaded.true() if status in ("optimal", "feasible") else None)


class _Loaded:
    """A solver that holds the clauses.

    It takes no phases, and always `tries_first` the same value. So the variables that should start
    at the other value are handed over negated.
    """

    def __init__(self, solver: Any, cnf: Cnf, phases: list[int], *, tries_first: bool) -> None:
        check_fits(sum(weight for _, weight in cnf.soft), 64, "hermax")
        self.solver, self._digits = solver, range(1, cnf.digits.count + 1)
        # By literal: the negative ones count from the end.
        self._names = names = [*range(cnf.variables + 1), *range(-cnf.variables, 0)]
        for literal in phases:
            names[literal] = abs(literal) if tries_first else -abs(literal)
            names[-literal] = -names[literal]
        for _ in range(cnf.variables):
            solver.newVar()
        for clause in cnf.hard:
            solver.addClause([names[it] for it in clause], None)
        for literal, weight in cnf.soft:
            solver.addClause([names[literal]], weight)

    def true(self) -> list[int]:
        value = self.solver.getValue
        return [it for it in self._digits if bool(value(it)) == (self._names[it] > 0)]
