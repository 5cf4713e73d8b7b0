"""What people are told of blends and ceilings."""

import json
from dataclasses import replace

import msgspec
import pytest

import mss_multi
from mss_multi import Blend, Comparison, Quota, Status
from mss_multi.cli.outcome import gap_in_words
from mss_multi.presenting.view import View
from tests.support.cases import OURS, hospital_case
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.hospitals import solve_here

BLEND = Blend({"missed wishes": 2, "split days": 5})
WISHING = clinic(
    targets=(), quotas=[Quota(["eyes"], least=3, weight=1), Quota(["eyes"], most=3)], goals=[BLEND]
)


def test_a_blend_is_told_by_its_measures(cli, tmp_path):
    mss_multi.save(replace(WISHING, ceilings={"worst shortfall": 50}), "h.json")
    out = cli("mss-multi", "solve", "h.json", "--backend", "cpsat", "--out", "s.json").out
    assert "Cost [2]: weighted cost 2 (missed wishes 1, split days 0)." in out
    assert "eyes got 2 sessions and wished for at least 3 sessions" in out
    assert json.loads((tmp_path / "s.json").read_text())["cost"] == {"weighted cost": 2}


def test_a_planner_sees_no_weighted_number():
    assert View(replace(WISHING, ceilings={"worst shortfall": 50}), CLINIC_BEST).standing == (
        "0 of 1 wishes met; no room shared within a day; "
        "the worst-served specialty 34 % short (at most 50 %)."
    )


def test_two_blends_have_two_names():
    words = gap_in_words([BLEND, "drift", BLEND], [7, 0, 2000], [7, 0, 1500])
    assert words.startswith("Proved best: weighted cost 1 and drift. For weighted cost 3, ")


def test_a_ceiling_is_named_in_a_conflict_and_raised_by_the_remedy():
    instance = clinic(targets=(), quotas=[Quota(["eyes"], least=3, most=3)])
    why = mss_multi.explain(replace(instance, ceilings={"split days": 0}))
    assert "split days is at least 1, and its ceiling is 0" in why.headline
    assert "split days may be at most 0" in why.conflict
    assert why.remedy == ("raise the ceiling on split days from 0 to 1",)


def test_a_missed_target_is_put_down_to_the_rest_of_its_blend():
    targets = [replace(it, share=50) for it in clinic().targets]
    why = mss_multi.explain(clinic(targets=targets, goals=[{"distance": 1, "split days": 50}]))
    assert [it.partition("because ")[2] for it in why.misses] == [
        "of the weight given to split days"
    ]


@pytest.mark.parametrize(("changes_first", "cost"), [(False, (2, 2)), (True, (0, 2, 2))])
def test_a_repair_keeps_every_blend(changes_first, cost):
    instance = replace(WISHING, goals=[BLEND, BLEND])
    repair = mss_multi.reschedule(
        instance, CLINIC_BEST, changes_first=changes_first, backend="cpsat"
    )
    assert (repair.cost, repair.changes) == (cost, ())


def test_a_report_spells_out_a_blend_and_calls_auto_a_portfolio(tmp_path):
    mss_multi.compare([WISHING], ["mine=cpsat", "cpsat"], out=tmp_path)
    first, second = Comparison.read(tmp_path).records
    runs = [second, msgspec.structs.replace(first, backend="mine=auto")]
    (tmp_path / "results.jsonl").write_bytes(msgspec.json.Encoder().encode_lines(runs))
    report = Comparison.read(tmp_path).write(tmp_path / "again").read_text()
    assert "weighted cost is 2 x missed wishes + 5 x split days." in report
    assert "| mine (portfolio) | cpsat |" in " ".join(report.split())
    assert "mine |" not in report


@pytest.mark.parametrize("spec", ["asp:direct", "cpsat:translated"])
def test_a_weight_beyond_clingos_integers_is_named(spec):
    wish = Quota(["eyes"], least=5000, weight=1, note="many eyes")
    result = solve_here(replace(WISHING, quotas=[wish], goals=[{"missed wishes": 10**6}]), spec)
    assert result.status is Status.UNSUPPORTED
    assert '"many eyes" (quota 1) and the weight 1,000,000 of "missed wishes" in goal 1' in (
        result.message
    )


@pytest.mark.parametrize("spec", ["cpsat", "cpsat:direct", "asp", "asp:direct", "maxsat", "mip"])
def test_a_cost_beyond_62_bits_is_declined(spec):
    wish = Quota(["eyes"], least=10**8, weight=10**5)
    result = solve_here(replace(WISHING, quotas=[wish], goals=[{"missed wishes": 10**6}]), spec)
    assert result.status is Status.UNSUPPORTED
    assert result.message.startswith("with quota 1")
    assert result.message.endswith("; use smaller numbers")


@pytest.mark.parametrize("spec", ["asp:direct", "cpsat"])
@pytest.mark.parametrize("most", [2**31 - 2, 2**32, 10**18])
def test_a_vast_ceiling_does_not_wrap(spec, most):
    assert solve_here(replace(WISHING, ceilings={"missed wishes": most}), spec).cost == (2,)


def test_the_mended_timetable_has_its_listed_cost():
    case = hospital_case("blended")
    schedule = mss_multi.load_schedule(instance := case.load(), OURS / "general/mended.csv")
    verdict = mss_multi.validate(instance, schedule)
    assert (verdict.valid, verdict.cost) == (True, case.cost)
