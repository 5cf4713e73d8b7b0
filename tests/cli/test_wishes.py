"""Wishes, quotas and empty sessions, as the commands and their files show them."""

import re
from dataclasses import replace
from pathlib import Path
from unittest import SkipTest

import openpyxl
import pytest

import mss_multi
from mss_multi import Instance, Period, Quota, Result, Room, Schedule, Status, Target
from tests.support.commands import stored_runs


def hospital(*quotas, days=2, **others):
    plan = range(1, days + 1)
    lengths = [(day, [90]) for day in plan]
    room = Room("A", ["eyes", "Empty"], [(day, 1) for day in plan], lengths)
    return Instance(rooms=[room], specialties=["eyes"], quotas=quotas, **others)


HOURS = Quota(["eyes"], unit="minutes", least=240, weight=1, note="<list>")
AWAY = Quota(["eyes"], days=[2], per="slot", most=0, note="away")


class KnowsOnlyThePaper:
    def solve(self, instance, run):
        if instance.problem not in ("targets", "needs", "rescheduling"):
            return Result(Status.UNSUPPORTED, message="an unknown problem")
        rows = ((room.name, day, slot, "eyes") for room, day, slot in instance.sessions())
        return Result(Status.FEASIBLE, Schedule(rows))


def test_every_output_has_the_amount_got_against_the_amount_wished(cli):
    mss_multi.save(hospital(HOURS, AWAY), "h.json")
    solved = cli("mss-multi", "solve", "h.json", "--out", "s.html", "--out", "s.xlsx").out
    page = Path("s.html").read_text()
    for text in solved, cli("mss-multi", "validate", "h.json", "s.xlsx").out, page:
        assert re.search(r"list.*1\.5 hours.*at least 4 hours.*2\.5 hours short", text, re.DOTALL)
        assert "Share" not in text
    assert "<list>" not in page
    assert re.search(r'class="s1 empty"[^>]*>empty', page)
    book = openpyxl.load_workbook("s.xlsx")
    assert "Shares" not in book
    assert list(book["Wishes"].values)[-1][3:8] == (1.5, 4, None, "hours", 2.5)


def test_windows_that_got_the_same_share_a_line_with_the_misses_first(cli):
    daily = Quota(["eyes"], per="day", least=1, weight=1)
    mss_multi.save(hospital(daily, replace(AWAY, days=[200]), days=200), "h.json")
    out = cli("mss-multi", "solve", "h.json", "--out", "s.html").out
    assert "day 200: eyes got 0 sessions" in out
    assert "day 1 and 198 more" in Path("s.html").read_text()
    assert Path("s.html").read_text().count("at least 1 session") == 2


def test_many_wishes_are_cut_short(cli):
    mss_multi.save(hospital(*[HOURS] * 40), "h.json")
    assert "And 37 more" in cli("mss-multi", "solve", "h.json").out


def test_an_instance_without_goals_has_no_cost(cli):
    mss_multi.save(hospital(AWAY), "h.json")
    out = cli("mss-multi", "solve", "h.json").out
    assert "There are no goals" in out
    assert "Cost" not in out


def test_a_broken_quota_names_its_cell(cli):
    mss_multi.save(hospital(AWAY), "h.json")
    Path("s.csv").write_text("room,day,slot,specialty\nA,1,1,eyes\nA,2,1,eyes\n")
    outcome = cli("mss-multi", "validate", "h.json", "s.csv")
    assert outcome.status == 1
    assert re.search(r'"away".*day 2.*\(cell .*D3\)', outcome.out)


@pytest.mark.parametrize(("name", "warns"), [("h.xlsx", False), ("h.lp", True)])
def test_empty_is_a_slip_only_in_the_papers_facts(tmp_path, caplog, name, warns):
    instance = hospital(targets=[Target("eyes", 50, 10, Period(1, 3))])
    rooms = [replace(room, minutes=()) for room in instance.rooms]
    mss_multi.save(replace(instance, rooms=rooms), tmp_path / name)
    mss_multi.load(tmp_path / name)
    assert ("not a declared specialty" in caplog.text) == warns


def test_a_plug_in_that_declines_a_hospital_is_not_blamed(cli):
    mss_multi.save(hospital(AWAY), "h.json")
    backends = f"cpsat,{__name__}:KnowsOnlyThePaper"
    assert cli("mss-compare", "h.json", "--backends", backends, "--out", "out").status == 0
    assert sorted(run["status"] for run in stored_runs(Path("out"))) == ["optimal", "unsupported"]
    report = Path("out/report.md").read_text()
    assert "valid (no goals)" in report
    assert re.findall(r"^\| (c\d|r9|frozen|cap|quota) ", report, re.MULTILINE) == [
        *("c1", "c2", "c3", "c4", "quota")
    ]


def test_the_conformance_suite_skips_a_declined_hospital():
    suite = type("Suite", (mss_multi.BackendConformance,), {"backend": KnowsOnlyThePaper()})()
    with pytest.raises(SkipTest, match="an unknown problem"):
        suite.test_keeps_quotas_in_each_window()
