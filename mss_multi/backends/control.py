"""A plain depth-first search, as a baseline that any real solver should beat."""

from mss_multi import LinearBackend, LinearModel, Run, Solution
from mss_multi.formulations.solving import Found


class ControlBackend(LinearBackend):
    """Branch and bound: tries values from the lowest, and backtracks when a row cannot hold."""

    version = "depth-first search 1"

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        # The objective is the last row. Its upper bound falls with each solution.
        rows = [
            *model.constraints,
            *((objective.terms, None, None) for objective in model.objectives),
        ]
        low = [-float("inf") if row[1] is None else row[1] for row in rows]
        high = [float("inf") if row[2] is None else row[2] for row in rows]
        uses: list[list[tuple[int, int]]] = [[] for _ in model.variables]
        for row, (terms, _, _) in enumerate(rows):
            for index, weight in terms.items():
                uses[index].append((row, weight))
        least, most = [0] * len(rows), [0] * len(rows)
        ranges = [(0, 0)] * len(uses)

        def confine(index: int, first: int, last: int) -> bool:
            """Give a variable this range, and say whether its rows can still hold."""
            down, up = first - ranges[index][0], last - ranges[index][1]
            ranges[index] = first, last
            for row, weight in uses[index]:
                least[row] += weight * (down if weight > 0 else up)
                most[row] += weight * (up if weight > 0 else down)
            return all(least[row] <= high[row] and most[row] >= low[row] for row, _ in uses[index])

        for index, variable in enumerate(model.variables):
            confine(index, variable.low, variable.high)
        best, nodes = None, 0
        path = [iter(variable.enough) for variable in model.variables[:1]]
        while path and run.seconds_left:
            index, nodes = len(path) - 1, nodes + 1
            if (value := next(path[index], None)) is None:
                confine(index, *model.variables[index][:2])
                path.pop()
            elif confine(index, value, value) and (not model.objectives or least[-1] <= high[-1]):
                if len(path) < len(uses):
                    path.append(iter(model.variables[index + 1].enough))
                    continue
                found(best := [first for first, _ in ranges])
                if not model.objectives:
                    path.clear()
                else:
                    high[-1] = least[-1] - 1
        run.add_counts(nodes=nodes)
        if best is None and uses:
            return Solution("unknown" if path else "infeasible")
        return Solution("feasible" if path else "optimal", best or [])
