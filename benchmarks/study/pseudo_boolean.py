"""The study's pseudo-Boolean solver: Exact, with options, a seed, and its loading timed apart.

examples/exact_backend.py is the same solver, in the fewest lines.
"""

from importlib.metadata import version

from exact import Exact

from mss_multi import LinearBackend, Solution


class ExactWithOptions(LinearBackend):
    version = f"Exact {version('exact')}"

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._options = [(name.replace("_", "-"), str(value)) for name, value in options.items()]
        self.settings = ", ".join(map("=".join, self._options))

    def solve_model(self, model, run, found) -> Solution:
        names = [str(index) for index in range(len(model.variables))]

        def row(terms):
            return [(weight, names[index]) for index, weight in terms.items()]

        with run.phase("build"):
            solver = Exact([("verbosity", "0"), ("seed", str(run.seed + 1)), *self._options])
            for name, variable in zip(names, model.variables, strict=True):
                solver.addVariable(name, variable.low, variable.high)
            for terms, low, high in model.constraints:
                has_low, has_high = low is not None, high is not None
                solver.addConstraint(row(terms), has_low, low or 0, has_high, high or 0)
            for objective in model.objectives:
                solver.setObjective(row(objective.terms))
        # Exact takes 0 for no limit. Its UNSAT means that no better solution exists.
        is_proved = solver.runFull(timeout=max(run.seconds_left, 0.001)) == "UNSAT"
        if not solver.hasSolution():
            return Solution("infeasible" if is_proved else "unknown")
        return Solution("optimal" if is_proved else "feasible", solver.getLastSolutionFor(names))
