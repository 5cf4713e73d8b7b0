"""What a record says about the way to its result."""

from dataclasses import replace

import pytest

import mss_multi
from mss_multi import Comparison, LinearModel, Result, Run, Solution, Status
from mss_multi.formulations.solving import minimize
from mss_multi.model.run import meter_of
from mss_multi.runner.job import Case
from tests.support.cases import ROOT
from tests.support.clinic import CLINIC_BEST, clinic

SAMPLES = ROOT / "tests/samples"


def test_building_is_translation_only_inside_the_solver(monkeypatch):
    clock = [0]
    monkeypatch.setattr("mss_multi.model.run.perf_counter", lambda: clock[0])
    run = Run(time_limit=10**6)

    def spend(seconds):
        clock[0] += seconds

    def solver(model, run, found):
        with run.phase("build"):
            spend(10)
        found([])
        spend(100)
        return Solution("optimal", [])

    def with_a_first_step(model, run, found):
        with run.phase("build"):
            spend(1)
            minimize(model, solver, run)
            spend(1)
        return solver(model, run, found)

    with run.phase("build"):
        minimize(LinearModel(), with_a_first_step, run, lambda values: spend(1000))
        with run.phase("build"):
            spend(1)
    meter = meter_of(run)
    assert meter.seconds == {"build": 3, "translate": 20, "solve": 200, "decode": 1000}
    assert meter.calls == 2


class Stepwise:
    formulation, settings = "own", "patience=3"

    def solve(self, instance, run):
        run.add_counts(nodes=2)
        run.add_counts(nodes=3)
        run.offer_bound([0])
        run.offer_bound([0])
        run.offer(CLINIC_BEST)
        return Result(Status.OPTIMAL, CLINIC_BEST)


def test_a_record_keeps_each_improvement_once_and_what_the_backend_says_of_itself():
    (record,) = mss_multi.compare([clinic()], [Stepwise()]).records
    assert [(it.cost, it.bound) for it in record.trace] == [(None, (0,)), ((0,), (0,))]
    assert record.trace[0].seconds <= record.trace[1].seconds <= record.wall_seconds
    assert (record.counts, record.formulation, record.settings) == (
        {"nodes": 5},
        "own",
        "patience=3",
    )
    assert record.rules == ("c1", "c2", "c3", "c4", "c5", "c6")


def test_grounding_is_translation_and_a_shared_model_is_not():
    own, shared = mss_multi.compare([clinic()], ["asp:direct", "cpsat:direct"]).records
    assert (own.translate_seconds, own.calls) == (own.build_seconds, 1)
    assert 0 < shared.translate_seconds < shared.build_seconds


def test_a_direct_model_offers_its_bound_after_each_level():
    from mss_multi.backends.cpsat import CpSatBackend

    bounds, instance = [], replace(clinic(), goals=["distance", "split days"])
    result = CpSatBackend("direct").solve(instance, Run(on_bound=bounds.append))
    assert len(bounds) == 2
    assert bounds[0] <= bounds[1] == result.cost


@pytest.mark.parametrize("family", ["needs", "teams"])
def test_the_rules_are_those_with_data(family):
    rules = Case(mss_multi.generate(family, days=28)).rules
    assert ("r9" in rules, "quota" in rules) == (family == "needs", family == "teams")
    assert "frozen" not in rules


def test_stored_results_with_and_without_these_fields_merge(tmp_path):
    merged = Comparison.read(SAMPLES / "format-1/results", SAMPLES / "format-2/results")
    report = merged.write(tmp_path).read_text(encoding="utf-8")
    old, *_, new = Comparison.read(tmp_path).records
    assert (old.trace, old.translate_seconds, old.rules) == ((), None, ())
    assert (new.trace[-1].cost, new.formulation) == (new.cost, "compact")
    assert "| quota |" in report
    assert "| frozen |" in report
