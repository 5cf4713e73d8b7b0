from collections import Counter

import msgspec
import pytest

import mss_multi
from mss_multi import Result, Status, validate
from mss_multi.api.standings import standing
from mss_multi.formats.json_files import fingerprint
from mss_multi.runner.store import read_folder
from mss_multi.suite import best_known, suite, suites

KNOWN = best_known()
MEMBER = next(it for it in suite("teams") if it.name == "teams_1a")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["paper", "teams", "hours", "pattern", "beds", "timetable"])
def test_each_best_known_cost_has_a_valid_schedule_on_the_very_instance(name):
    for member in suite(name):
        best = KNOWN[member.name]
        verdict = validate(member.instance, member.unpacked(best.schedule))
        assert (member.name, verdict.violations, verdict.cost) == (member.name, (), best.cost)
        assert (best.digest, best.bound <= best.cost) == (fingerprint(member.instance), True)


def test_the_suite_runs_from_proved_to_open_in_all_families():
    assert set(KNOWN) == {it.name for it in suites()["all"]}
    assert Counter(it.family for it in suite("hospitals")) == dict.fromkeys(
        ["teams", "hours", "pattern", "beds", "timetable"], 15
    )
    assert {KNOWN[it.name].cost == KNOWN[it.name].bound for it in suite("hospitals")} == {
        True,
        False,
    }


def test_a_suite_is_written_as_files_that_are_recognised_again(cli, tmp_path):
    cli("mss-multi", "suite", "beds", "--out", "files")
    valid = cli("mss-multi", "validate", "files/beds_1a.json", "files/best/beds_1a.csv")
    assert valid.status == 0
    (tmp_path / "files/beds_1a.json").rename(tmp_path / "mine.json")
    cli("mss-compare", "mine.json", "--backends", "cpsat", "--out", "runs")
    outcome = cli("mss-multi", "best", "runs")
    assert (outcome.status, outcome.out.splitlines()[2].split()[-1]) == (0, "equal")
    assert "Of 1 instance, these runs beat the best known cost on 0" in outcome.out


def test_an_unknown_suite_is_named_with_the_known_ones(cli):
    outcome = cli("mss-compare", "--suite", "hospital")
    assert (outcome.status, 'did you mean "hospitals"' in outcome.err) == (2, True)


def test_a_better_cost_counts_only_with_its_schedule(tmp_path):
    mss_multi.compare([MEMBER.instance], ["cpsat"], out=tmp_path)
    (record,), _ = read_folder(tmp_path)
    weaker = msgspec.structs.replace(KNOWN[MEMBER.name], cost=(record.cost[0] + 1,), bound=(-1,))
    found = standing(MEMBER, weaker, [(record, tmp_path)])
    assert (found.beats_cost, found.beats_bound, found.faults) == (True, True, [])
    boast = msgspec.structs.replace(record, cost=(record.cost[0] - 1,), bound=None)
    found = standing(MEMBER, KNOWN[MEMBER.name], [(boast, tmp_path)])
    assert (found.beats_cost, found.faults) == (False, ["cpsat has no valid schedule of its cost"])


def test_the_best_known_schedule_refutes_a_false_proof(cli):
    class Denies:
        def solve(self, instance, run):
            return Result(Status.INFEASIBLE)

    mss_multi.compare([MEMBER.instance], [Denies()], out="runs")
    outcome = cli("mss-multi", "best", "runs")
    assert (outcome.status, "refutes Denies" in outcome.out) == (1, True)
