"""Several levels as one objective: exact, and in numbers that solvers can hold."""

import subprocess
import sys
from dataclasses import replace
from itertools import product

import pytest
from hypothesis import example, given, settings
from mss_translators.files import mps_file, opb_file, wcnf_file

from mss_multi import LinearModel, Run, Schedule, validate
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.export import merge_levels, share_ceilings
from mss_multi.formulations.whole_model import pooled_model
from tests.formulations.test_export import clasp
from tests.support.cases import ROOT, SMALL
from tests.support.hospitals import DRIFTING, any_tiny_instance

BUNDLED = sorted(ROOT.glob("instances/mss_instances/*/*.lp"))
NEEDS = [path for path in BUNDLED if "needed(" in path.read_text()]


def valid_costs(instance):
    sessions = [*instance.sessions()]
    for names in product(*(instance.names_for(room) for room, _, _ in sessions)):
        rows = zip(sessions, names, strict=True)
        verdict = validate(instance, Schedule((r.name, d, s, name) for (r, d, s), name in rows))
        if verdict.valid:
            yield verdict.cost


@pytest.mark.slow
def test_no_schedule_passes_a_ceiling_and_the_merged_optimum_is_the_ranked_one():
    reached = set()

    @settings(max_examples=80)
    @given(any_tiny_instance(most_schedules=64))
    @example(replace(DRIFTING, quotas=(), goals=None))
    def check(instance):
        costs, ceilings = [*valid_costs(instance)], share_ceilings(instance)
        for cost in costs:
            for level, amount in zip(instance.levels, cost, strict=True):
                assert amount <= ceilings.get(level, amount)
                reached.update([level] * (amount > 0))
        whole = pooled_model(instance)
        merge_levels(whole.model, instance.levels, ceilings)
        best = whole.solve(CpSatBackend().solve_model, Run()).schedule
        assert (validate(instance, best).cost if best else None) == min(costs, default=None)

    check()
    assert reached >= {"distance", "drift", "excess", "share change"}


def test_common_factors_and_ceilings_keep_the_weights_small():
    model = LinearModel()
    model.objectives = [model.boolean(), 50 * model.integer(0, 3) + 7, model.integer(0, 99)]
    words = merge_levels(model, ["a", "b", "c"], {"c": 9})
    assert words == "The objective is the sum of 40 x a, 10 x floor(b / 50) and 1 x c."
    assert model.objectives[0].terms == {0: 40, 1: 10, 2: 1}


@pytest.mark.slow
@pytest.mark.parametrize("path", NEEDS, ids=lambda path: path.stem)
def test_clasp_can_read_each_bundled_needs_instance(cli, path):
    assert cli("mss-multi", "export", path, "--out", "m.opb").err == ""
    command = [sys.executable, "-m", "clingo", "--mode=clasp", "--solve-limit=1", "m.opb"]
    printed = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (printed.stderr, "c Solving" in printed.stdout) == ("", True)


@pytest.mark.parametrize(
    ("write", "bits"),
    [(opb_file, 31), (lambda model: wcnf_file(model, old_form=True), 31), (mps_file, 53)],
)
def test_each_format_knows_what_its_readers_hold(write, bits):
    model = LinearModel()
    flag = model.boolean()
    model.objectives = [flag * (2**bits - 1)]
    assert write(model).too_large == ""
    model.objectives = [flag * 2**bits]
    assert f"only {bits} bits" in write(model).too_large


def test_weights_that_are_too_large_get_a_warning_with_the_way_out(cli, tmp_path):
    (tmp_path / "mine.lp").write_text("{ a(1..6) }. :~ a(N). [N\\2*70000+1@(N+1)/2,N]")
    export = "mss-multi", "export", SMALL / "same_start.lp", "--encoding", "mine.lp"
    assert "31 bits; --level exports one level" in cli(*export, "--out", "m.opb").err
    assert cli(*export, "--out", "n.opb", "--level", 1).err == ""


@pytest.mark.parametrize(
    ("case", "best"), [("needs_split_day", "[1, 0, 0, 0]"), ("needs_equal_slack", "[0, 0, 0, 40]")]
)
def test_level_by_level_reaches_the_optimum(cli, tmp_path, case, best):
    export, cost = ("mss-multi", "export", SMALL / f"{case}.lp"), "[]"
    for level in range(1, 5):
        cli(*export, "--out", f"{level}.opb", "--level", level, "--costs", cost)
        (tmp_path / "answer.txt").write_text(clasp(f"{level}.opb"))
        decoded = cli("mss-multi", "decode", f"{level}.opb", "answer.txt", "--out", f"{level}.csv")
        cost = decoded.out.partition("Cost ")[2].partition(":")[0]
    assert cost == best


def test_costs_that_cannot_be_met_do_not_pass_for_an_impossible_instance(cli, tmp_path):
    options = "--out", "m.opb", "--level", 2, "--costs", 0
    cli("mss-multi", "export", SMALL / "needs_split_day.lp", *options)
    (tmp_path / "answer.txt").write_text("s UNSATISFIABLE")
    decoded = cli("mss-multi", "decode", "m.opb", "answer.txt", "--out", "s.csv")
    assert "no schedule exists within the costs [0]" in decoded.err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--out m.opb --level 3 --costs 0", "one for each earlier level"),
        ("--out m.opb --level 2 --costs few", "whole numbers"),
        ("--out m.opb --level 5 --costs 0,5,70,0", "4 levels (split days, weekly changes,"),
        ("--out m.opb --costs 0", "needs --level"),
        ("--out m.lp --level 1", "takes no --level"),
    ],
)
def test_a_wrong_level_is_bad_usage(cli, options, cause):
    exported = cli("mss-multi", "export", SMALL / "needs_shift.lp", *options.split())
    assert (exported.status, cause in exported.err) == (2, True)
