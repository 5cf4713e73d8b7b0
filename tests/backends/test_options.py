"""Whatever options a solver is given, what it calls proved is true."""

import pytest

import mss_multi
from mss_multi import Quota, Room, Run, Status
from mss_multi.backends.registry import create, parse_spec
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formulations.solving import ignore
from tests.backends.extras import needs
from tests.backends.test_built_in import knapsack
from tests.support.clinic import clinic

WISHING = clinic(
    rooms=[Room("main", ("eyes", "skin"), [(day, 2) for day in (1, 2, 8, 9)])],
    targets=(),
    quotas=[Quota(["eyes"], least=4, weight=3), Quota(["skin"], least=6, weight=2)],
    goals=["missed wishes", "split days", "weekly changes"],
)


def highs(spec, *rest):
    return pytest.param(spec, *rest, marks=needs("highs"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spec", "option"),
    [
        ("asp:direct[project]", "project"),
        ("asp:direct[proj=show]", "proj"),
        ("asp:direct[enum_mode=domRec,heuristic=Domain]", "enum-mode"),
        ("asp:direct[const=a=b]", "const"),
        ("asp:direct[rewrite-minimize]", "rewrite-minimize"),
        ("asp[project]", "project"),
        ("cpsat:direct[fix_variables_to_their_hinted_value=true]", "fix_variables"),
        ("cpsat[use_exact_lp_reason=false]", "use_exact_lp_reason"),
        ("mip:direct[numerics/feastol=0.001]", "numerics/feastol"),
        highs("highs:direct[objective_bound=1000]", "objective_bound"),
        highs("highs:direct[mip_feasibility_tolerance=0.01]", "mip_feasibility_tolerance"),
    ],
)
def test_an_option_that_voids_a_proof_keeps_the_schedule_and_is_named(spec, option):
    result = mss_multi.solve(WISHING, spec)
    assert result.status is Status.FEASIBLE
    assert f'the option "{option}' in result.message
    assert not result.bound or result.bound < exhaustive_optimum(WISHING)


def test_a_solver_that_is_told_to_reject_every_solution_proves_nothing():
    result = mss_multi.solve(WISHING, "mip:direct[constraints/countsols/active=true]")
    assert result.status is Status.TIMEOUT
    assert "constraints/countsols/active" in result.message


@pytest.mark.parametrize(
    "spec",
    [
        "asp:direct[enum-mode=record,project=no,opt-strategy=bb]",
        "asp[const=a=b]",
        "cpsat:direct[fix_variables_to_their_hinted_value=false,max_number_of_conflicts=100000]",
        "maxsat:direct[adapt=true,minz=true,trim=3]",
        "mip:direct[limits/nodes=100000,presolving/maxrounds=0,lp/checkfarkas=true]",
        highs("highs:direct[presolve=off,solve_relaxation=false]"),
    ],
)
def test_a_harmless_option_keeps_the_proof(spec):
    result = mss_multi.solve(WISHING, spec)
    assert (result.status, result.cost) == (Status.OPTIMAL, exhaustive_optimum(WISHING))


@pytest.mark.parametrize(
    "spec",
    [
        *(f"mip[limits/{it}=0]" for it in ("nodes", "stallnodes", "memory", "solutions", "time")),
        "mip[limits/bestsol=0]",
        "mip[limits/dual=-1000]",
        "asp[solve-limit=0]",
        "asp[models=1]",
        "asp[opt-stop=1000]",
        "cpsat[max_time_in_seconds=0]",
        "cpsat[stop_after_presolve=true]",
        "cpsat[stop_after_first_solution=true]",
    ],
)
def test_a_limit_ends_a_call_without_a_proof_or_an_error(spec):
    solution = create(parse_spec(spec)).solve_model(knapsack(), Run(), ignore)
    assert solution.status in ("unknown", "feasible")


@pytest.mark.parametrize(
    "spec",
    [
        "mip:direct[limits/nodes=0,presolving/maxrounds=0]",
        "asp:direct[solve-limit=0]",
        highs("highs:direct[time_limit=0]"),
    ],
)
def test_a_run_that_meets_a_limit_at_once_is_a_timeout(spec):
    assert mss_multi.solve(WISHING, spec).status is Status.TIMEOUT
