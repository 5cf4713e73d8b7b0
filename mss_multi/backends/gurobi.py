"""Mixed integer programming, by Gurobi, as far as the user's licence allows."""

from collections.abc import Mapping
from functools import cache

import gurobipy
from gurobipy import GRB, GurobiError
from mss_translators.linear import LinearModel, Solution

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import GUROBI, described, why_no_proof
from mss_multi.backends.trust import judged_by_bound
from mss_multi.formulations.solving import BadAnswerError, Found
from mss_multi.model import InputError, Instance, Result, Run, Status

_TUNING: dict[str, object] = {"MIPGap": 0}
_SEEDS = 2_000_000_001  # Gurobi treats any larger seed as its largest one
_TRIAL_VARIABLES = 2_000  # the most that the licence inside gurobipy allows
_PARAMETERS = {name.lower(): name for name in dir(GRB.Param) if not name.startswith("_")}


class _TooLargeError(Exception):
    """The licence does not cover a model."""


class GurobiBackend(LinearBackend):
    """Gurobi. Options are its parameters, such as MIPFocus=1."""

    # Gurobi has the same absolute tolerance on rows as HiGHS, 1e-6, so it gets the same limit.
    exact_up_to = 10**7

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._options = {_parameter(name): value for name, value in options.items()}
        self.no_proof = why_no_proof(GUROBI, self._options)
        self.settings = described(_TUNING, self._options)
        with gurobipy.Model(env=_environment()) as solver:
            _set_options(solver, self._options)
        # Reports show the version, and --resume reuses no run of another one.
        licence = " (size-limited licence)" if _is_size_limited() else ""
        self.version = f"Gurobi {'.'.join(map(str, gurobipy.gurobi.version()))}{licence}"

    def solve(self, instance: Instance, run: Run, /) -> Result:
        """Solve, and end the run as soon as the licence refuses one model as too large.

        Going on with only the small models would not show what Gurobi can do. The runner keeps the
        best schedule that was offered until then.
        """
        try:
            return super().solve(instance, run)
        except _TooLargeError as error:
            return Result(Status.UNSUPPORTED, message=str(error))

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        with gurobipy.Model(env=_environment()) as solver:
            with run.phase("build"):
                ours = {"Threads": run.threads, "Seed": run.seed % _SEEDS, **_TUNING}
                _set_options(solver, ours | self._options)
                columns = _load(model, solver)
            solver.Params.TimeLimit = min(solver.Params.TimeLimit, run.seconds_left)
            _optimize(solver, columns, found)

            run.add_counts(nodes=int(solver.NodeCount), iterations=int(solver.IterCount))
            if solver.Status in (GRB.INFEASIBLE, GRB.INF_OR_UNBD):  # every variable is bounded
                return Solution("infeasible")
            if solver.Status in (GRB.NUMERIC, GRB.UNBOUNDED):
                raise BadAnswerError("Gurobi ended with numerical trouble")
            if not solver.SolCount:
                return Solution("unknown")
            values = [*map(round, solver.getAttr("X", columns))]
            return judged_by_bound(model, values, solver.ObjBound)


@cache
def _environment() -> gurobipy.Env:
    """Return the one Gurobi environment, which each run's forked process inherits.

    So the licence is checked once, and the check does not count as a run's time.
    """
    try:
        environment = gurobipy.Env(params={"OutputFlag": 0})
    except GurobiError as error:
        raise InputError(
            f"Gurobi has no working licence: {error}; set GRB_LICENSE_FILE to a valid gurobi.lic, "
            "or choose another backend"
        ) from None
    environment.resetParams()  # a file gurobi.env may have set some that void a proof
    environment.setParam("OutputFlag", 0)
    return environment


def _is_size_limited() -> bool:
    """Return whether the licence limits the size of models.

    Gurobi has no attribute for this, so we try a model with one variable more than the limit.
    """
    with gurobipy.Model(env=_environment()) as solver:
        solver.Params.Threads = 1  # a pool of threads would not survive a fork
        solver.addVars(_TRIAL_VARIABLES + 1)
        try:
            _optimize(solver, [], lambda values: None)
        except _TooLargeError:
            return True
    return False


def _parameter(name: str) -> str:
    """Return the name as Gurobi's manual spells it. Gurobi ignores case and underscores."""
    if parameter := _PARAMETERS.get(name.replace("_", "").lower()):
        return parameter
    raise InputError(f'Gurobi has no option "{name}"')


def _set_options(solver: gurobipy.Model, options: Mapping[str, object]) -> None:
    for name, value in options.items():
        kind = type(getattr(solver.Params, name))
        try:
            if kind is int and isinstance(value, float) and not value.is_integer():
                raise ValueError("it takes a whole number")
            solver.setParam(name, kind(value))
        except (GurobiError, ValueError, OverflowError) as error:
            raise InputError(f'Gurobi does not take the option "{name}={value}": {error}') from None


def _load(model: LinearModel, solver: gurobipy.Model) -> list[gurobipy.Var]:
    columns = [solver.addVar(it.low, it.high, vtype=GRB.INTEGER) for it in model.variables]

    def weighted(terms: Mapping[int, int]) -> gurobipy.LinExpr:
        return gurobipy.LinExpr([*terms.values()], [columns[index] for index in terms])

    for terms, low, high in model.constraints:
        row = weighted(terms)
        if low is not None:
            solver.addLConstr(row, GRB.EQUAL if low == high else GRB.GREATER_EQUAL, low)
        if high is not None and high != low:
            solver.addLConstr(row, GRB.LESS_EQUAL, high)
    for objective in model.objectives:
        solver.setObjective(weighted(objective.terms) + objective.constant)
    for index, value in model.hint.items():
        columns[index].Start = value
    solver.update()
    return columns


def _optimize(solver: gurobipy.Model, columns: list[gurobipy.Var], found: Found) -> None:
    raised: list[BaseException] = []

    def on_event(_: gurobipy.Model, where: int) -> None:
        if where == GRB.Callback.MIPSOL and not raised:
            try:
                found([*map(round, solver.cbGetSolution(columns))])
            except BaseException as error:  # gurobipy would print it, and not pass it on
                raised.append(error)
                solver.terminate()

    try:
        solver.optimize(on_event)
    except GurobiError as error:
        if error.errno == GRB.Error.SIZE_LIMIT_EXCEEDED:
            raise _TooLargeError(
                f"a model of {solver.NumVars:,} variables and {solver.NumConstrs:,} constraints is "
                "too large for your Gurobi licence; use a full licence, or another backend"
            ) from None
        if error.errno == GRB.Error.OUT_OF_MEMORY:
            raise MemoryError from None
        raise
    if raised:
        raise raised[0]
