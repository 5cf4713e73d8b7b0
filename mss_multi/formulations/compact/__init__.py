"""The `compact` formulation: decide shares and counts, then lay them out as sessions."""

from mss_multi.formulations.compact.by_parts import solve_by_parts
from mss_multi.formulations.compact.needs import solve_needs
from mss_multi.formulations.demands import demands_of
from mss_multi.formulations.solving import Solver
from mss_multi.model import Instance, Result, Run


def solve_compact(instance: Instance, solver: Solver, run: Run) -> Result:
    if instance.needs:
        return solve_needs(instance, solver, run)
    return solve_by_parts(instance, demands_of(instance), instance.levels, solver, run)
