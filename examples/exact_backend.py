"""A plug-in for the pseudo-Boolean solver Exact: `pip install exact`."""

from exact import Exact

from mss_multi import LinearBackend, Solution


class ExactBackend(LinearBackend):
    def solve_model(self, model, run, found):
        def row(terms):
            return [(weight, str(index)) for index, weight in terms.items()]

        solver = Exact([("verbosity", "0")])
        names = [str(index) for index in range(len(model.variables))]
        for name, variable in zip(names, model.variables, strict=True):
            solver.addVariable(name, variable.low, variable.high)
        for terms, low, high in model.constraints:
            solver.addConstraint(row(terms), low is not None, low or 0, high is not None, high or 0)
        for objective in model.objectives:
            solver.setObjective(row(objective.terms))
        # Exact takes 0 for no limit. Its UNSAT means that no better solution exists.
        proved = solver.runFull(timeout=max(run.seconds_left, 0.001)) == "UNSAT"
        if not solver.hasSolution():
            return Solution("infeasible" if proved else "unknown")
        return Solution("optimal" if proved else "feasible", solver.getLastSolutionFor(names))
