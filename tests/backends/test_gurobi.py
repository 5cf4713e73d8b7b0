"""What is special to Gurobi: its licence and its parameters. test_extras.py has the rest."""

import pytest

import mss_multi
from mss_multi import InputError, Run, Status, generate, validate
from mss_multi.backends.registry import create, parse_spec
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formulations.solving import ignore
from mss_multi.model.run import meter_of
from tests.backends.extras import needs
from tests.backends.test_extras import pigeons, planted
from tests.backends.test_options import WISHING
from tests.support.cases import SMALL

pytestmark = needs("gurobi")


def gurobi(options=""):
    return create(parse_spec(f"gurobi[{options}]"))


def test_a_model_beyond_the_licence_is_declined():
    if "size-limited" not in gurobi().version:
        pytest.skip("this licence has no size limit")
    result = mss_multi.solve(generate("tight", days=180), "gurobi:direct")
    assert (result.status, result.schedule) == (Status.UNSUPPORTED, None)
    assert "too large for your Gurobi licence" in result.message


def test_a_refusal_ends_the_search_and_keeps_its_schedule():
    class RefusedOnceThereIsASchedule(type(gurobi())):
        def solve(self, instance, run):
            self.offers = []
            return super().solve(instance, Run(on_offer=lambda it: self.note(it, run)))

        def note(self, schedule, run):
            self.offers.append(schedule)
            run.offer(schedule)

        def solve_model(self, model, run, found):
            model = model.copy()
            for _ in range(2001 if self.offers else 0):
                model.boolean()
            return super().solve_model(model, run, found)

    if "size-limited" not in gurobi().version:
        pytest.skip("this licence has no size limit")
    result = mss_multi.solve(WISHING, RefusedOnceThereIsASchedule())
    assert result.status is Status.UNSUPPORTED
    assert validate(WISHING, result.schedule).valid


def test_a_licence_that_does_not_work_is_bad_usage(cli, tmp_path, monkeypatch):
    (licence := tmp_path / "gurobi.lic").write_text("no licence\n")
    monkeypatch.setenv("GRB_LICENSE_FILE", str(licence))
    outcome = cli("mss-multi", "solve", SMALL / "rounding.lp", "--backend", "gurobi")
    assert outcome.status == 2
    assert "Gurobi has no working licence" in outcome.err


@pytest.mark.parametrize("option", ["Presolve=9", "Presolve=1.5", "MIPGap=small", "Cut*=0"])
def test_a_wrong_option_is_bad_input(option):
    with pytest.raises(InputError, match=r"Gurobi .* option"):
        gurobi(option)


@pytest.mark.parametrize(
    ("option", "name"), [("cutoff=1000", "Cutoff"), ("int_feas_tol=0.1", "IntFeasTol")]
)
def test_an_option_voids_a_proof_however_it_is_spelt(option, name):
    result = mss_multi.solve(WISHING, f"gurobi:direct[{option}]")
    assert not result.status.proved
    assert f'the option "{name}"' in result.message


def test_a_file_of_parameters_changes_nothing(tmp_path, monkeypatch):
    (tmp_path / "gurobi.env").write_text("Cutoff -1\n")
    monkeypatch.chdir(tmp_path)
    result = mss_multi.solve(WISHING, "gurobi:direct", threads=2)
    assert (result.status, result.cost) == (Status.OPTIMAL, exhaustive_optimum(WISHING))


def test_a_gap_limit_does_not_pass_for_a_proof():
    model = pigeons(5)
    model.hint = dict.fromkeys(range(len(model.variables)), 0)
    assert gurobi("MIPGapAbs=1000").solve_model(model, Run(), ignore).status == "feasible"


def test_early_solutions_and_counts_are_passed_on():
    model, early, run = planted([0, 1] * 40), [], Run()
    gurobi("Heuristics=0").solve_model(model, run, early.append)
    assert model.accepts(early[0])
    assert meter_of(run).counts["nodes"] > 0
    assert meter_of(run).counts["iterations"] > 0


def test_an_error_in_the_listener_is_not_lost():
    with pytest.raises(ZeroDivisionError):
        gurobi().solve_model(pigeons(3), Run(), lambda values: 1 / 0)
