import subprocess
import sys
from random import Random

import pytest
from mss_translators.linear import LinearModel, total

import mss_multi
from mss_multi import InputError, Room, Run, Status, generate
from mss_multi.backends.registry import create, parse_spec, split_specs
from mss_multi.formulations.solving import ignore
from mss_multi.model.run import meter_of
from tests.backends.test_conformance import PYTHON
from tests.support.cases import ROOT
from tests.support.clinic import clinic
from tests.support.hospitals import solve_here

SOLVERS = {"asp": "clingo", "cpsat": "ortools", "maxsat": "pysat", "mip": "ortools"}


def test_specs_keep_the_commas_of_their_options():
    first, second = split_specs("old=asp:direct[opt-strategy=usc,oll,eq=0], cpsat")
    spec = parse_spec(first)
    assert (spec.label, spec.path, second) == ("old", ("asp", "direct"), "cpsat")
    assert spec.options == (("opt-strategy", "usc,oll"), ("eq", "0"))


def test_an_option_is_read_as_the_kind_that_its_argument_declares():
    spec = "tests.support.backends:TakesOptions[quiet,path=007,flag=no,gap=1e-6,other=007]"
    assert create(parse_spec(spec)).given == ("007", False, 1e-6, {"other": 7, "quiet": True})


@pytest.mark.parametrize(
    ("spec", "cause"),
    [
        ("cpsatt", 'did you mean "cpsat".*asp, auto, control, cpsat, gurobi, highs, maxsat, mip'),
        ("asp:translated", "there are compact and direct"),
        ("no_such_module:Thing", "there is no backend"),
        ("json:Nothing", 'has no class "Nothing"'),
        ("asp[opt-mode=ignore]", "proves nothing"),
        ("opb", "it needs a program"),
        ("wcnf[command=no-such-solver]", "there is no program"),
        ("maxsat[exhaust=often]", "takes a value such as True"),
        ("tests.support.backends:TakesOptions[flag=often]", "takes true or false"),
        ("tests.support.backends:TakesOptions[gap=small]", "takes a number"),
        *((f"{name}[no_such_option=1]", "no.such.option") for name in SOLVERS),
    ],
)
def test_a_wrong_spec_is_bad_input(spec, cause):
    with pytest.raises(InputError, match=cause):
        mss_multi.compare([clinic()], [spec])


@pytest.mark.parametrize("name", SOLVERS)
def test_a_seed_reaches_the_solver_and_repeats_its_run(name):
    instance = clinic(
        rooms=[Room(it, ("eyes", "skin"), [(day, 2) for day in range(1, 8)]) for it in "abc"]
    )
    schedules = [solve_here(instance, f"{name}:direct", seed=it).schedule for it in (1, 1, 2, 3, 4)]
    assert schedules[0] == schedules[1]
    assert len(set(schedules)) > 1


@pytest.mark.parametrize(("name", "solver"), SOLVERS.items())
def test_a_run_imports_no_other_solver(name, solver):
    script = f"""
import sys
from tests.support.clinic import clinic
from tests.support.hospitals import solve_here
assert solve_here(clinic(), "{name}").status == "optimal"
print(*(it for it in ("clingo", "ortools", "pysat", "matplotlib", "networkx") if it in sys.modules))
"""
    printed = subprocess.check_output([sys.executable, "-c", script], text=True, cwd=ROOT)
    assert printed.split() == [solver]


@pytest.mark.slow
@pytest.mark.parametrize("name", SOLVERS)
def test_a_solver_stops_by_itself_at_the_deadline_and_claims_no_proof(name):
    result = solve_here(generate("shifting", days=60), f"{name}:direct", time_limit=1.5)
    assert result.status in (Status.FEASIBLE, Status.TIMEOUT)


def knapsack():
    """Small, and beyond any presolve."""
    dice, model = Random(1), LinearModel()
    items = [model.boolean() for _ in range(12)]
    for _ in range(3):
        model.require(total(it * dice.randint(5, 30) for it in items), high=90)
    model.objectives = [total(it * -dice.randint(5, 30) for it in items)]
    return model


@pytest.mark.parametrize(
    ("spec", "names"),
    [
        ("asp", {"conflicts", "choices"}),
        ("cpsat", {"conflicts", "choices", "iterations"}),
        ("maxsat", {"conflicts", "choices", "cores"}),
        ("mip", {"nodes", "iterations"}),
    ],
)
def test_a_solver_adds_the_counts_of_each_call(spec, names):
    backend, run = create(parse_spec(spec)), Run()
    backend.solve_model(knapsack(), run, ignore)
    once = meter_of(run).counts.copy()
    backend.solve_model(knapsack(), run, ignore)
    assert set(once) == names
    assert len(+once) >= 2
    assert meter_of(run).counts == once + once


@pytest.mark.parametrize(
    ("spec", "settings"),
    [
        (
            "asp:direct[rand-freq=0.5]",
            "opt-strategy=usc, rand-freq=0.5; beyond the paper's problems: opt-strategy=bb; "
            "with counting: configuration=jumpy; "
            "with counting, in the last third of the time: opt-strategy=bb,inc",
        ),
        (
            "asp:direct[opt-strategy=bb]",
            "opt-strategy=bb; with counting: configuration=jumpy; with a seed: rand-freq=0.01",
        ),
        (
            "cpsat:direct",
            "with large numbers: presolve_inclusion_work_limit=0; "
            "with a seed: permute_variable_randomly=True",
        ),
        ("maxsat[trim=2]", "solver=glucose3, adapt=False, exhaust=True, minz=False, trim=2"),
    ],
)
def test_the_settings_are_ours_with_the_users_in_their_place(spec, settings):
    assert create(parse_spec(spec)).settings == settings


def test_a_gap_limit_does_not_pass_for_a_proof():
    instance = generate("tight", days=30)
    result = mss_multi.solve(instance, "cpsat:direct[absolute_gap_limit=1000]")
    assert result.status is Status.FEASIBLE
    assert result.bound <= mss_multi.solve(instance).cost <= result.cost


@pytest.mark.parametrize(
    ("script", "status", "cause"),
    [
        ("print('Segmentation fault')", "error", "it ended: Segmentation fault"),
        ("print('s OPTIMUM FOUND'); print('v -x1')", "error", "do not satisfy the model"),
        ("import time; time.sleep(60)", "timeout", ""),
    ],
)
def test_an_outside_program_that_fails_is_reported(tmp_path, script, status, cause):
    (tmp_path / "solver.py").write_text(script)
    spec = f"opb:direct[command={PYTHON} {tmp_path / 'solver.py'}]"
    result = mss_multi.solve(clinic(), spec, time_limit=0.5 if status == "timeout" else 30)
    assert result.status == status
    assert cause in result.message
