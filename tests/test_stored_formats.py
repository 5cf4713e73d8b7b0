"""What a release stored opens in every later one. Never remake these samples."""

from datetime import date

import pytest

import mss_multi
from mss_multi import Cap, Quota
from mss_multi.formats.json_files import fingerprint
from mss_multi.model import Repair
from tests.support.cases import ROOT
from tests.support.clinic import CLINIC_BEST, WEEK, clinic

SAMPLES = ROOT / "tests/samples/format-1"
INSTANCE = clinic(
    first_date=date(2027, 1, 4),
    repair=Repair(CLINIC_BEST, frozen_days={1}, caps=[Cap("eyes", 1, WEEK)], changes_first=True),
)


@pytest.mark.parametrize("suffix", [".lp", ".json", ".xlsx", ""])
def test_an_instance(suffix):
    assert mss_multi.load(SAMPLES / f"instance{suffix}") == INSTANCE


@pytest.mark.parametrize("suffix", [".csv", ".lp", ".json", ".xlsx"])
def test_a_schedule(suffix):
    assert mss_multi.load_schedule(INSTANCE, SAMPLES / f"schedule{suffix}") == CLINIC_BEST


def test_results(tmp_path):
    report = mss_multi.Comparison.read(SAMPLES / "results").write(tmp_path)
    records = mss_multi.Comparison.read(tmp_path).records
    assert [(it.label, it.cost) for it in records] == [("cpsat", (0, 0, 0)), ("again", (0, 0, 0))]
    assert mss_multi.load_schedule(INSTANCE, tmp_path / records[0].schedule) == CLINIC_BEST
    assert "mss-compare instance.lp --backends cpsat,again=asp" in report.read_text()


def test_an_export(cli):
    cli("mss-multi", "decode", SAMPLES / "model.opb", SAMPLES / "answer.txt", "--out", "s.csv")
    assert mss_multi.load_schedule(INSTANCE, "s.csv") == CLINIC_BEST


LATER = ROOT / "tests/samples/format-3"


@pytest.mark.parametrize("suffix", [".lp", ".json", ".xlsx", ""])
def test_blends_and_ceilings(suffix):
    instance = mss_multi.load(LATER / f"instance{suffix}")
    blend = {"missed wishes": 40, "split days": 25, "peak beds": 2}
    assert instance.goals == ("worst shortfall", blend, "off pattern")
    assert instance.ceilings == {"weekly changes": 1, "peak beds": 625}
    assert instance == mss_multi.load(LATER / "instance.json")


def test_results_and_an_export_with_a_blend():
    instance, schedule = mss_multi.decode(LATER / "model.opb", LATER / "answer.txt")
    costs = {it.cost for it in mss_multi.Comparison.read(LATER / "results").records}
    assert costs == {mss_multi.validate(instance, schedule).cost}


WITH_OWNERS = ROOT / "tests/samples/format-4"


@pytest.mark.parametrize("suffix", [".lp", ".json", ".xlsx", ""])
def test_owners(suffix):
    instance = mss_multi.load(WITH_OWNERS / f"instance{suffix}")
    assert instance.owners == {"Mr Ash": "eyes", "Day list": "skin"}
    assert instance == mss_multi.load(WITH_OWNERS / "instance.json")


@pytest.mark.parametrize("suffix", [".csv", ".lp", ".json", ".xlsx"])
def test_a_schedule_and_an_export_with_owners(suffix):
    instance, best = mss_multi.decode(WITH_OWNERS / "model.opb", WITH_OWNERS / "answer.txt")
    schedule = mss_multi.load_schedule(instance, WITH_OWNERS / f"schedule{suffix}")
    assert {"Mr Ash", "Day list"} <= {row.specialty for row in schedule}
    costs = {it.cost for it in mss_multi.Comparison.read(WITH_OWNERS / "results").records}
    assert costs == {mss_multi.validate(instance, it).cost for it in (schedule, best)}


@pytest.mark.parametrize("version", [1, 2, 3, 4])
def test_an_instance_keeps_the_digest_that_its_runs_have_stored(version):
    folder = ROOT / f"tests/samples/format-{version}"
    stored = {it.instance_hash for it in mss_multi.Comparison.read(folder / "results").records}
    assert stored == {fingerprint(mss_multi.load(folder / "instance.json"))}


@pytest.mark.parametrize("suffix", [".xlsx", ""])
def test_a_quota_keeps_its_weekdays_after_the_plans_last_day(tmp_path, suffix):
    # Written as "Fri in FIRST..LAST". Fewer days would give the instance another digest.
    fridays = Quota(["eyes"], days=range(5, 40, 7), most=1)
    instance = clinic(first_date=date(2027, 1, 4), quotas=[fridays])
    mss_multi.save(instance, tmp_path / f"clinic{suffix}")
    assert mss_multi.load(tmp_path / f"clinic{suffix}").quotas == (fridays,)
