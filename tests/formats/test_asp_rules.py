"""Lengths, quotas, the cycle, wards and goals as facts."""

import re
import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings

import mss_multi
from mss_multi import InputError, Room
from mss_multi.formats.asp.writer import instance_text
from mss_multi.model import Quota, Ward
from tests.support.cases import ROOT
from tests.support.clinic import clinic
from tests.support.hospitals import ODD_NAMES, tiny_instances

PLAIN = "specialty(a;b). operatingRoom(r,(a;b)). sessionN(r,2,1..3). targetShare(a,50,10,1,4).\n"
QUOTA = "quota(q,a). quotaMost(q,2). "
SAMPLE = clinic(
    rooms=[
        Room(
            "main", ("eyes", "skin", "Empty"), ((1, 2), (2, 2)), ((1, (270, 210)), (2, (270, 90)))
        ),
        Room("side", ("skin",), ((1, 2),)),
    ],
    quotas=[
        Quota(["eyes", "Empty"], days=[2], slots=[2], per="slot", most=0, note='the "é" clinic'),
        Quota(
            ["eyes"], rooms=["main"], per="week", unit="minutes", least=500, weight=2, relative=True
        ),
        Quota(["skin"], days=[], least=1, most=3),
    ],
    goals=["distance", "missed wishes"],
    first_date=date(2027, 1, 7),
)


@pytest.fixture
def read(tmp_path):
    def load(text):
        (tmp_path / "case.lp").write_text(text, encoding="utf-8")
        return mss_multi.load(tmp_path / "case.lp")

    return load


def test_the_stored_sample_opens():
    samples = ROOT / "tests/samples/format-2"
    assert mss_multi.load(samples / "instance.lp") == mss_multi.load(samples / "instance.json")


def test_wards_keep_their_order_and_their_empty_days(read):
    wards = Ward("z", {"eyes": [0, 5, 0], "skin": []}, 0), Ward("7", {}), Ward("eyes", {})
    instance = replace(SAMPLE, wards=wards)
    assert read(instance_text(instance)) == instance


@pytest.mark.slow
@settings(max_examples=40)
@given(tiny_instances("hospital", names=ODD_NAMES))
def test_any_mix_of_rules_comes_back_equal(instance):
    with tempfile.TemporaryDirectory() as folder:
        mss_multi.save(instance, Path(folder, "a.lp"))
        assert mss_multi.load(Path(folder, "a.lp")) == instance


def test_no_goals_are_not_the_usual_goals(read):
    assert read(instance_text(replace(SAMPLE, goals=()))).levels == ()


def test_the_manuals_example_reads_as_it_says(read):
    section = (ROOT / "docs/formats.md").read_text("utf-8").split("## ASP facts")[1]
    instance = read(section.split("```")[1])
    assert set(instance.quotas) == {
        Quota(["eyes"], per="slot", most=1),
        Quota(["skin"], per="slot", most=1),
        Quota(["eyes"], days=[2, 9], slots=[2], most=0, note="Tuesday's clinic"),
        Quota(["eyes"], per="week", unit="minutes", least=2364, weight=1, relative=True),
    }
    assert instance.levels == ("missed wishes", "split days")
    assert (instance.cycle, instance.wards) == (7, (Ward("Ward 3", {"skin": [200, 120, 40]}, 12),))
    assert dict(instance.rooms[1].minutes)[8] == (270, 210)


def test_the_new_names_are_free_in_format_1(read, caplog):
    assert read(PLAIN + "quota(a,7). {goal(x,1)}. quotaMost(1).") == read(PLAIN)
    assert len(caplog.messages) == 1
    assert "quota/2 and goal/2: ignored, since the file lacks the fact mssFormat(2)" in caplog.text


@pytest.mark.parametrize(
    ("facts", "cause"),
    [
        ("quota(q,a).", "quota q: it has no bound"),
        ("quotaMost(q,1).", "no quota(q,SP) says whose"),
        (QUOTA + "quotaMost(q,3).", "quota q: quotaMost gives 2 and 3"),
        (QUOTA + "quotaLeast(q,3).", "quota q: least (3) is above most (2)"),
        (QUOTA + "quotaDay(q,monday).", "in quotaDay, DAY must be a whole number"),
        (QUOTA + "quotaPer(q,month).", 'quota q: per is "month"'),
        (QUOTA + "quotaRoom(q,s).", 'quota q: there is no room "s"'),
        (QUOTA + "quotaUnit(q,minutes).", "have no length"),
        (QUOTA + "quotaNone(q,days). quotaDay(q,1).", "but quotaDay names some"),
        (QUOTA + "quotaNone(q,weeks).", 'not "weeks"'),
        ("sessionMinutes(s,1,60,1).", 'in sessionMinutes, there is no room "s"'),
        ("sessionMinutes(r,2,60,1).", "2 sessions on day 1, and a length for 1"),
        ("sessionMinutes(r,1,(60;90),1).", "both 60 and 90 minutes"),
        ("sessionMinutes(r,1..2,0,1).", 'in sessionMinutes, room "r": a length is 0'),
        ("cycle(7;14).", "cycle gives 7 and 14"),
        ("cycle(0).", "the cycle"),
        ("ward(north). stay(nort,a,0,100).", 'the ward "nort" (did you mean "north"?)'),
        ("ward(w). wardBeds(w,3..4).", '"w" 3 and 4 beds'),
        ("ward(w). stay(w,c,0,100).", 'there is no specialty "c"'),
        ("ward(w). stay(w,a,0,(1;2)).", "both 1 and 2 for day 0"),
        ("ward(w). stay(w,a,-1,100).", "LATER is from 0 to 365"),
        ("ward(w). stay(w,a,2000000000,100).", "LATER is from 0 to 365"),
        ("ward(w). stay(w,a,0,1). noStay(w,a).", "both noStay and stay"),
        ("goal(1,(distance;drift)).", "both have place 1"),
        ("goal(1,missed_wishes).", 'the goal "missed wishes" needs a quota with a weight'),
        ("goal(1,distance). noGoals.", "keep one kind"),
    ],
)
def test_a_bad_fact_is_refused_with_its_cause(read, facts, cause):
    with pytest.raises(InputError, match=rf"case\.lp: .*{re.escape(cause)}"):
        read("mssFormat(2). " + PLAIN + facts)
