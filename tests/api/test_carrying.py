from dataclasses import replace
from datetime import date, timedelta

import pytest

import mss_multi
from mss_multi import InputError, Instance, Quota, Room, Schedule

START = date(2027, 1, 4)


def plan(weeks_later, room="main"):
    """Thirteen Mondays, with a two-week cycle."""
    return Instance(
        rooms=[Room(room, ("eyes", "skin", "ears"), [(day, 1) for day in range(1, 92, 7)])],
        specialties=("eyes", "skin", "ears"),
        cycle=14,
        first_date=START + timedelta(weeks=weeks_later),
        goals=["weekly changes"],
    )


def holder(week):
    return "ears" if week == 10 else ("eyes", "skin")[week % 2]


def saved(path, instance):
    schedule = Schedule(("main", 7 * week + 1, 1, holder(week)) for week in range(13))
    mss_multi.save_schedule(plan(0), schedule, path)
    return mss_multi.load_schedule(instance, path)


@pytest.mark.parametrize(("name", "later"), [("a.csv", 13), ("a.xlsx", 13), ("a.csv", 16)])
def test_the_weeks_stay_in_step_and_exceptions_stay_behind(tmp_path, caplog, name, later):
    result = mss_multi.reschedule(plan(later), saved(tmp_path / name, plan(later)), backend="cpsat")
    assert [row.specialty for row in result.schedule] == [holder(later + n) for n in range(13)]
    assert not result.changes
    assert f"week {later % 2 + 1} of its cycle" in caplog.text


def test_days_of_both_plans_keep_their_exceptions(tmp_path):
    earlier = saved(tmp_path / "a.csv", plan(9))
    result = mss_multi.reschedule(plan(9), earlier, changes_first=True, backend="cpsat")
    assert [row.specialty for row in result.schedule] == [holder(9 + n) for n in range(13)]


def test_the_carried_pattern_is_mended_for_new_leave(tmp_path):
    instance = replace(plan(13), quotas=[Quota(["skin"], days=[15], most=0)])
    result = mss_multi.reschedule(instance, saved(tmp_path / "a.csv", instance), backend="cpsat")
    assert [(change.day, change.before) for change in result.changes] == [(15, "skin")]


def test_another_hospitals_earlier_schedule_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"does not belong .* has no room main"):
        mss_multi.reschedule(plan(13, "side"), saved(tmp_path / "a.csv", plan(13)))
