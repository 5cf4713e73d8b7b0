"""Blends and ceilings in the Goals table, in facts and in JSON."""

import json
from dataclasses import replace

import pytest

import mss_multi
from mss_multi import InputError, Quota, Ward
from mss_multi.model.goals import MAX_BLEND_WEIGHT, MAX_CEILING
from tests.support.clinic import clinic

PLAIN = clinic(quotas=[Quota(["eyes"], least=3, weight=1)], wards=[Ward("w", {"eyes": [150]})])
HEADINGS = "Goal,Rank,Weight,At most\n"


@pytest.fixture
def load_goals(tmp_path):
    def load(text, version=3):
        mss_multi.save(PLAIN, tmp_path / "h", overwrite=True)
        settings = tmp_path / "h/settings.csv"
        settings.write_bytes(settings.read_bytes().replace(b"Format,2", b"Format,%d" % version))
        (tmp_path / "h/goals.csv").write_text(text)
        return mss_multi.load(tmp_path / "h")

    return load


def test_rows_of_one_rank_are_a_blend_and_a_planner_counts_beds(load_goals, caplog):
    rows = "split days,5,30,\ndistance,2,,\npeak beds,5,200,4.25\ndrift,5,,\n"
    instance = load_goals(HEADINGS + rows + "worst shortfall,,,25 %\n")
    assert instance.goals == ("distance", {"split days": 30, "peak beds": 2, "drift": 1})
    assert instance.ceilings == {"peak beds": 425, "worst shortfall": 25}
    assert "row 5: the Weight is empty, and counts as 1" in caplog.text


def test_a_light_weight_for_a_bed_raises_the_others(load_goals):
    instance = load_goals(HEADINGS + "split days,1,3,\npeak beds,1,10,\n")
    assert instance.goals == ({"split days": 30, "peak beds": 1},)


def test_without_ranks_a_goal_with_a_ceiling_stays_a_goal(load_goals, caplog):
    instance = load_goals(HEADINGS + "distance,,,\nsplit days,,,2\ndrift,none,,9\n")
    assert instance.goals == ("distance", "split days")
    assert instance.ceilings == {"split days": 2, "drift": 9}
    assert "row 3: taken as both a goal and a ceiling" in caplog.text


def test_in_format_2_these_columns_are_the_planners_own(load_goals, caplog):
    instance = load_goals("Goal,Rank,Weight,Ranks\ndrift,2,high,x\ndistance,1,0.5,y\n", version=2)
    assert (instance.goals, instance.ceilings) == (("drift", "distance"), {})
    assert '"Rank" is ignored; to make it count, set Format to 3 in Settings' in caplog.text


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("drift,1,0,", "C2: expected a whole weight from 1 to 1,000,000"),
        ("drift,1,2.5,", "C2: expected a whole weight"),
        ("drift,first,,", "B2: expected a rank from 1"),
        ("drift,,3,", "B2: a Weight needs a Rank"),
        ("drift,1,,\ndistance,,,", "B3: this row counts for nothing"),
        ("drift,1,2,\ndrift,1,3,", 'A3: the goal "drift" is listed twice in this rank'),
        ("drift,1,,\ndrift,2,,", 'A3: the goal "drift" is listed twice'),
        ("drift,1,,3\ndrift,2,5,4", "D3: an earlier row has another At most"),
        ("drift,1,,-1", "D2: expected a whole number"),
        ("peak beds,1,,0.125", "D2: expected beds, with up to two decimals"),
        ("drift,1,20000,\npeak beds,1,1,", "C2: with a weight of 1 for a bed.*at most 10,000"),
        ("drift,1,,\noff pattern,1,4,", 'A3: the goal "off pattern" needs a cycle'),
        ("off pattern,none,,4", 'D2: the ceiling on "off pattern" needs a cycle'),
    ],
)
def test_a_bad_row_is_refused_at_its_cell(load_goals, rows, cause):
    with pytest.raises(InputError, match=rf"goals\.csv, cell {cause}"):
        load_goals(HEADINGS + rows)


@pytest.mark.parametrize("suffix", [".lp", ".json", ".xlsx", ""])
@pytest.mark.parametrize("goals", [None, [], [{"peak beds": MAX_BLEND_WEIGHT}, "peak beds"]])
def test_the_largest_numbers_come_back_whole(tmp_path, suffix, goals):
    ceilings = {"peak beds": MAX_CEILING - 1, "missed wishes": 2**31, "worst shortfall": 1}
    instance = replace(PLAIN, goals=goals, ceilings=ceilings)
    mss_multi.save(instance, tmp_path / f"h{suffix}")
    assert mss_multi.load(tmp_path / f"h{suffix}") == instance


@pytest.mark.parametrize(
    ("facts", "cause"),
    [
        ("blend(4,drift,0).", 'blend at place 4, the weight of "drift" is 0'),
        ("blend(4,drift,(1;2)).", 'blend at place 4, "drift" is listed twice'),
        ("blend(1,drift,2). goal(1,distance).", "both have place 1"),
        ("blend(1,off_pattern,2).", 'goal 1: the goal "off pattern" needs a cycle'),
        ("ceiling(drift,few).", 'in ceiling, the most for "drift" must be a whole number'),
        ("ceiling(drift,-1).", 'the ceiling of "drift" is -1'),
    ],
)
def test_bad_facts_are_refused(tmp_path, facts, cause):
    mss_multi.save(PLAIN, path := tmp_path / "h.lp")
    path.write_text(f"{path.read_text()} mssFormat(3). {facts}")
    with pytest.raises(InputError, match=rf"h\.lp: .*{cause}"):
        mss_multi.load(path)


def test_in_format_2_these_facts_are_the_users_own(tmp_path, caplog):
    mss_multi.save(PLAIN, path := tmp_path / "h.lp")
    path.write_text(path.read_text() + "ceiling(theatre,3). {blend(1,2,3)}.")
    assert mss_multi.load(path) == PLAIN
    assert "lacks the fact mssFormat(3)" in caplog.text


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"goals": ["distance", {"drift": 0}]}, 'goal 2: the weight of "drift" is 0'),
        ({"goals": ["distance", {"drift": 1.5}]}, r"`float`.*goals\[1\]"),
        ({"goals": [{}]}, "goal 1: a blend needs at least one measure"),
        ({"ceilings": {"drfit": 1}}, 'ceilings: .*did you mean "drift"'),
        ({"ceilings": {"off pattern": 1}}, 'the ceiling on "off pattern" needs a cycle'),
    ],
)
def test_bad_json_is_refused(tmp_path, fields, cause):
    mss_multi.save(PLAIN, path := tmp_path / "h.json")
    path.write_text(json.dumps(json.loads(path.read_text()) | {"format": 3} | fields))
    with pytest.raises(InputError, match=rf"h\.json: .*{cause}"):
        mss_multi.load(path)
