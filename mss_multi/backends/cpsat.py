"""OR-Tools CP-SAT."""

from collections.abc import Mapping
from importlib import metadata

from mss_translators.linear import LinearModel, Solution
from mss_translators.scaling import Scaled

# We use the binding below `cp_model`, because `cp_model` imports pandas, which takes 0.4 s.
from ortools.sat.python import cp_model_helper as sat

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import CP_SAT, described, why_no_proof
from mss_multi.formulations.solving import BadAnswerError, Found
from mss_multi.model import InputError, Run

_UNBOUNDED = 2**62
# The compact models are small and mostly arithmetic: presolve costs more than it saves, and the
# linear relaxation does the proving.
_COMPACT_TUNING = {
    "cp_model_probing_level": 0,
    "symmetry_level": 0,
    "max_presolve_iterations": 1,
    "linearization_level": 2,
}
# The search's subproblems are nearly network flows, so solving the full LP usually gives integers.
_HURRIED = {"add_lp_constraints_lazily": False, "root_lp_iterations": 100_000}
_SEEDED = {"permute_variable_randomly": True}  # the seed alone changes little
# Presolve in 9.15 can lose the optimum if a row's sum exceeds 32 bits (google/or-tools#5293).
_LARGE = 2**31
_WITH_LARGE_NUMBERS = {"presolve_inclusion_work_limit": 0}


class CpSatBackend(LinearBackend):
    """OR-Tools CP-SAT. Options are fields of its SatParameters."""

    version = f"OR-Tools {metadata.version('ortools')}"

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._tuning = _COMPACT_TUNING if formulation == "compact" else {}
        self._options = options
        self.no_proof = why_no_proof(CP_SAT, options)
        self._parameters(Run(), {})  # to refuse a wrong option now
        self.settings = described(
            self._tuning,
            options,
            {
                "in the search": _HURRIED if self._tuning else {},
                "with large numbers": _WITH_LARGE_NUMBERS,
                "with a seed": _SEEDED,
            },
        )

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        tuning = _HURRIED if model.hurried else {}
        with run.phase("build"):
            scaled = Scaled(model) if _may_be_large(model) else None
        if not scaled:
            return self._solve(model, run, found, tuning)
        solution = self._solve(
            scaled.model,
            run,
            lambda values: found(scaled.values(values)),
            tuning | _WITH_LARGE_NUMBERS,
        )
        return scaled.solution(solution)

    def _solve(
        self, model: LinearModel, run: Run, found: Found, tuning: Mapping[str, object]
    ) -> Solution:
        with run.phase("build"):
            proto = _proto(model)
            solver = sat.SolveWrapper()
            solver.set_parameters(self._parameters(run, tuning))
            listener = _Listener(found)
            solver.add_solution_callback(listener)
        response = solver.solve(proto)
        solver.clear_solution_callback(listener)

        run.add_counts(
            conflicts=response.num_conflicts,
            choices=response.num_branches,
            iterations=response.num_lp_iterations,
        )
        status = response.status
        if status == sat.CpSolverStatus.MODEL_INVALID:
            raise BadAnswerError(f"CP-SAT refuses the model: {response.solution_info}")
        if status == sat.CpSolverStatus.INFEASIBLE:
            return Solution("infeasible")
        if status == sat.CpSolverStatus.UNKNOWN:
            return Solution("unknown")
        with run.phase("decode"):
            values = list(response.solution)
        if not model.objectives:
            return Solution("optimal", values)
        # CP-SAT also says "optimal" at a gap limit, so we compare the cost with its exact bound.
        (objective,) = model.objectives
        cost = objective.value(values)
        bound = min(cost, objective.constant + response.inner_objective_lower_bound)
        return Solution("optimal" if bound == cost else "feasible", values, bound)

    def _parameters(self, run: Run, tuning: Mapping[str, object]) -> sat.SatParameters:
        parameters = sat.SatParameters()
        parameters.num_workers = run.threads
        parameters.random_seed = run.seed
        parameters.catch_sigint_signal = False
        options = {**self._tuning, **tuning, **(_SEEDED if run.seed else {}), **self._options}
        for name, value in options.items():
            if not parameters.merge_text_format(option := f"{name}: {value}"):
                raise InputError(f'CP-SAT does not take the option "{option}"')
        parameters.max_time_in_seconds = min(parameters.max_time_in_seconds, run.seconds_left)
        return parameters


class _Listener(sat.SolutionCallback):
    def __init__(self, found: Found) -> None:
        super().__init__()
        self._found = found

    def OnSolutionCallback(self) -> None:
        self._found(list(self.Response().solution))  # type: ignore[no-untyped-call]


def _may_be_large(model: LinearModel) -> bool:
    """Return whether some sum of the model may exceed 32 bits.

    The test is quick and errs towards yes: it multiplies a row's total weight by the largest value
    of any variable.
    """
    rows = [
        *(row.terms for row in model.constraints),
        *(objective.terms for objective in model.objectives),
    ]
    weights = max((sum(map(abs, terms.values())) for terms in rows), default=0)
    return weights * max((max(-low, high) for low, high, _ in model.variables), default=0) >= _LARGE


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
    if model.hint:
        proto.solution_hint.vars.extend(list(model.hint))
        proto.solution_hint.values.extend(list(model.hint.values()))
    return proto
