"""OR-Tools CP-SAT."""

from importlib import metadata
from math import ceil

from mss_translators.linear import LinearModel, Solution, Sum

# The binding under `cp_model`, which itself takes 0.4 s to import for the sake of pandas.
from ortools.sat.python import cp_model_helper as sat

from mss_multi.backends.linear import LinearBackend
from mss_multi.formulations.solving import Found
from mss_multi.model import InputError, Run

_UNBOUNDED = 2**62
# The compact models are small and mostly arithmetic: presolve costs more than it saves, and the
# linear relaxation does the proving, so it is solved in full at once.
_COMPACT_TUNING = (
    "cp_model_probing_level:0 symmetry_level:0 max_presolve_iterations:1 linearization_level:2 "
    "add_lp_constraints_lazily:false root_lp_iterations:100000"
)


class CpSatBackend(LinearBackend):
    """OR-Tools CP-SAT. Options are fields of its SatParameters."""

    version = f"OR-Tools {metadata.version('ortools')}"

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._options = [f"{name}: {value}" for name, value in options.items()]
        for option in self._options:
            if not sat.SatParameters().merge_text_format(option):
                raise InputError(f'CP-SAT does not take the option "{option}"')

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        with run.phase("build"):
            proto = _proto(model)
        solver = sat.SolveWrapper()
        solver.set_parameters(self._parameters(run))
        listener = _Listener(found)
        solver.add_solution_callback(listener)
        response = solver.solve(proto)
        solver.clear_solution_callback(listener)

        status = response.status
        if status == sat.CpSolverStatus.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refuses the model: {response.solution_info}")
        if status == sat.CpSolverStatus.INFEASIBLE:
            return Solution("infeasible")
        if status == sat.CpSolverStatus.UNKNOWN:
            return Solution("unknown")
        values = list(response.solution)
        bound = ceil(response.best_objective_bound - 1e-6) if model.objectives else 0
        # A gap limit among the options also ends in OPTIMAL, so the bound decides.
        reached = (model.objectives or [Sum()])[0].value(values)
        return Solution("optimal" if bound >= reached else "feasible", values, bound)

    def _parameters(self, run: Run) -> sat.SatParameters:
        parameters = sat.SatParameters()
        parameters.num_workers = run.threads
        parameters.random_seed = run.seed
        parameters.permute_variable_randomly = run.seed != 0  # the seed alone changes little
        parameters.catch_sigint_signal = False
        for option in [_COMPACT_TUNING] * (self.formulation == "compact") + self._options:
            parameters.merge_text_format(option)
        parameters.max_time_in_seconds = run.seconds_left
        return parameters


class _Listener(sat.SolutionCallback):
    def __init__(self, found: Found) -> None:
        super().__init__()
        self._found = found

    def OnSolutionCallback(self) -> None:
        self._found(list(self.Response().solution))  # type: ignore[no-untyped-call]


def _proto(model: LinearModel) -> sat.CpModelProto:
    proto = sat.CpModelProto()
    for low, high, _ in model.variables:
        proto.variables.add().domain.extend([low, high])
    for terms, least, most in model.constraints:
        linear = proto.constraints.add().linear
        linear.vars.extend(list(terms))
        linear.coeffs.extend(list(terms.values()))
        linear.domain.extend(
            [-_UNBOUNDED if least is None else least, _UNBOUNDED if most is None else most]
        )
    for objective in model.objectives:
        proto.objective.vars.extend(list(objective.terms))
        proto.objective.coeffs.extend(list(objective.terms.values()))
        proto.objective.offset = objective.constant
    if model.hint:
        proto.solution_hint.vars.extend(list(model.hint))
        proto.solution_hint.values.extend(list(model.hint.values()))
    return proto
