"""The optional solvers. They run in children only: HiGHS cannot share a process with OR-Tools."""

from contextlib import closing
from functools import partial
from itertools import product
from random import Random

import pytest
from mss_translators.linear import LinearModel, Sum, total

import mss_multi
from mss_multi import InputError, Run, Status, generate
from mss_multi.backends.registry import create, parse_spec
from mss_multi.formulations.solving import ignore
from mss_multi.isolation import Sandbox
from mss_multi.model.run import meter_of
from tests.backends.extras import EXTRAS, PACKAGES, needs
from tests.support.cases import SMALL
from tests.support.clinic import clinic

CLAUSE_VARIABLES = 440  # with more, the clauses would not fit a trial licence of Gurobi


@pytest.fixture(scope="module", params=EXTRAS)
def answers(request):
    """Solves models one after the other in a child, which must print nothing."""

    def solve(models, **limits):
        ending = sandbox.call(
            lambda backend, _: [backend.solve_model(it, Run(**limits), ignore) for it in models],
            seconds=30,
            megabytes=2000,
        )
        assert (ending.kind, ending.message, ending.output) == ("returned", "", "")
        return ending.value

    with closing(Sandbox(partial(create, parse_spec(request.param)))) as sandbox:
        yield solve


def heavy_model(seed):
    """Weights so large and so alike that a solver's tolerances would hide the difference."""
    dice, model = Random(seed), LinearModel()
    columns, scale = [model.integer(0, 2) for _ in range(5)], 10 ** dice.randint(0, 7)

    def heavy():
        return total(it * (scale * dice.randint(-3, 3) + dice.randint(-2, 2)) for it in columns)

    for _ in range(3):
        row = heavy()
        model.require(row, high=row.value([dice.randint(0, 2) for _ in columns]) - 1)
    model.objectives = [objective + 7] if (objective := heavy()).terms else []
    return model


def pigeons(holes):
    """As many as can be get a hole of their own. One is left over, which clauses cannot count."""
    model = LinearModel()
    sits = [[model.boolean() for _ in range(holes)] for _ in range(holes + 1)]
    for line in (*sits, *zip(*sits, strict=True)):
        model.require(total(line), high=1)
    model.objectives = [total(1 - total(line) for line in sits)]
    return model


def planted(values):
    """Random clauses that hold for these values, and for their opposites."""
    dice, model = Random(1), LinearModel()
    columns = [model.boolean() for _ in values]
    while len(model.constraints) < 4.5 * len(values):
        clause = total(dice.choice((it, 1 - it)) for it in dice.sample(columns, 3))
        if 0 < clause.value(values) < 3:
            model.require(clause, low=1)
    return model


def test_large_weights_are_solved_exactly(answers, request):
    """Within its tolerance, a MIP solver may break a row or leave a gap. Neither is a proof."""
    models, failed = [heavy_model(seed) for seed in range(60)], 0
    is_mip = request.node.callspec.params["answers"] in ("gurobi", "highs")
    for model, solution in zip(models, answers(models), strict=True):
        breaks_a_row = solution.values and not model.accepts(solution.values)
        if is_mip and (breaks_a_row or solution.status == "feasible"):
            failed += 1
            continue
        points = product(*(it.enough for it in model.variables))
        if costs := [model.objectives[0].value(it) for it in points if model.accepts(it)]:
            assert model.accepts(solution.values)
            assert model.objectives[0].value(solution.values) == min(costs)
        assert solution.status == ("optimal" if costs else "infeasible")
    assert failed < len(models) / 4


def test_a_model_without_variables_is_solved(answers):
    (solution,) = answers([LinearModel()])
    assert (solution.status, solution.values) == ("optimal", [])


def test_short_steps_end_and_claim_no_proof(answers):
    model = planted(Random(2).choices((0, 1), k=CLAUSE_VARIABLES))
    model.objectives = [Sum(dict.fromkeys(range(CLAUSE_VARIABLES), 1))]
    for solution in answers([model] * 3, time_limit=0.015):
        assert solution.status in ("feasible", "unknown")
        assert solution.values is None or model.accepts(solution.values)


def test_a_hint_is_where_the_search_starts(answers):
    hinted = Random(2).choices((0, 1), k=CLAUSE_VARIABLES)
    model = planted(hinted)
    model.hint = dict(enumerate(hinted))
    (solution,) = answers([model], time_limit=10)
    assert sum(a == b for a, b in zip(solution.values, hinted, strict=True)) > 0.95 * len(hinted)


def test_a_seed_reaches_the_solver_and_repeats_its_run(answers):
    found = [tuple(answers([planted([0, 1] * 25)], seed=it)[0].values) for it in (1, 1, 2, 3, 4)]
    assert found[0] == found[1]
    assert len(set(found)) > 1


@needs("highs")
def test_a_gap_limit_does_not_pass_for_a_proof_in_highs():
    result = mss_multi.solve(generate("tight", days=30), "highs:direct[mip_abs_gap=1000]")
    assert result.status is Status.FEASIBLE
    assert result.bound < result.cost


@needs("highs")
def test_highs_counts_its_work():
    def counts(backend, _):
        backend.solve_model(pigeons(6), run := Run(), ignore)
        return meter_of(run).counts

    with closing(Sandbox(partial(create, parse_spec("highs[presolve=off]")))) as sandbox:
        counted = sandbox.call(counts, seconds=30, megabytes=2000).value
    assert counted["nodes"] > 0
    assert counted["iterations"] > 0


@pytest.mark.parametrize("name", EXTRAS)
def test_an_unknown_option_is_bad_input(name):
    with pytest.raises(InputError, match="no_such_option"):
        mss_multi.solve(clinic(), f"{name}[no_such_option=1]")


@pytest.fixture
def without_extras(tmp_path_factory, monkeypatch):
    """In a child, the packages cannot be imported."""
    site = tmp_path_factory.mktemp("site")
    (site / "sitecustomize.py").write_text(
        f"import sys\nsys.modules.update(dict.fromkeys({[*PACKAGES.values()]}))"
    )
    monkeypatch.setenv("PYTHONPATH", str(site))


def advice(name):
    command = f'pip install ".[{name}]"'
    return f"{PACKAGES[name]} is not installed; in your clone of mss-multi, run: {command}"


def test_the_list_says_how_to_install_what_is_missing(cli, without_extras):
    listing = cli("mss-multi", "backends")
    assert listing.status == 0
    assert [it for it in PACKAGES if advice(it) not in listing.out] == []


@pytest.mark.parametrize(
    ("command", "option", "name"),
    [(("mss-multi", "solve"), "--backend", "highs"), (("mss-compare",), "--backends", "openwbo")],
)
def test_asking_for_what_is_missing_is_bad_usage(cli, without_extras, command, option, name):
    outcome = cli(*command, SMALL / "rounding.lp", option, name)
    assert outcome.status == 2
    assert advice(name) in outcome.err
