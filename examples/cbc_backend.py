"""A plug-in for a floating-point solver: the CBC that OR-Tools ships."""

from ortools.linear_solver import pywraplp

from mss_multi import LinearBackend, Solution


class Cbc(LinearBackend):
    exact_up_to = 10**6  # it uses floating point: see "Large numbers" in docs/backends.md

    def solve_model(self, model, run, found):
        solver = pywraplp.Solver.CreateSolver("CBC")
        columns = [solver.IntVar(it.low, it.high, "") for it in model.variables]

        def weighted(terms):
            return solver.Sum(weight * columns[index] for index, weight in terms.items())

        for terms, low, high in model.constraints:
            if low is not None:
                solver.Add(weighted(terms) >= low)
            if high is not None:
                solver.Add(weighted(terms) <= high)
        for objective in model.objectives:
            solver.Minimize(weighted(objective.terms))
        exact = pywraplp.MPSolverParameters()
        exact.SetDoubleParam(exact.RELATIVE_MIP_GAP, 0)
        solver.SetTimeLimit(max(1, int(1000 * run.seconds_left)))

        status = solver.Solve(exact)
        if status == solver.INFEASIBLE:
            return Solution("infeasible")
        if status not in (solver.OPTIMAL, solver.FEASIBLE):
            return Solution("unknown")
        values = [round(column.solution_value()) for column in columns]
        return Solution("optimal" if status == solver.OPTIMAL else "feasible", values)
