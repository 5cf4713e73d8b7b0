import pickle
from dataclasses import FrozenInstanceError
from datetime import date

import pytest

from mss_multi import InputError, Need, Period, Result, Room, Schedule, Status, Target
from tests.support.clinic import CLINIC_BEST, WEEK, clinic


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Period(5, 5), "must be less than its END"),
        (lambda: Target("a", 101, 0, WEEK), "from 0 to 100"),
        (lambda: Need("a", -1, WEEK), "from 0 to 100"),
        (lambda: Room("1", ["a"], [(0, 1)]), "days count from 1"),
        (lambda: Room("1", ["a"], [(1, 1), (1, 2)]), "a day twice"),
        (lambda: Room("1", [], [(1, 1)]), "takes no specialty"),
        (lambda: Room(" ", ["a"], [(1, 1)]), "printable text"),
        (lambda: clinic(rooms=[]), "no sessions"),
        (lambda: clinic(targets=[]), "no targets"),
        (lambda: clinic(needs=[Need("eyes", 5, WEEK)]), "both targets and needs"),
        (lambda: clinic(targets=[Target("eyes", n, 5, WEEK) for n in (1, 2)]), "two different"),
    ],
)
def test_a_value_is_checked_when_it_is_made(make, cause):
    with pytest.raises(InputError, match=cause):
        make()


def test_values_are_frozen_and_survive_pickling():
    with pytest.raises(FrozenInstanceError):
        clinic().targets = ()
    assert hash(clinic(specialties=["eyes", "skin"])) == hash(clinic())
    assert pickle.loads(pickle.dumps((clinic(), CLINIC_BEST))) == (clinic(), CLINIC_BEST)


def test_days_are_described_by_date_where_there_are_dates():
    dated = clinic(first_date=date(2027, 1, 4))
    assert clinic().describe(Period(1, 31)) == "days 1-30"
    assert dated.describe(2) == "2027-01-05"
    assert dated.describe(Period(29, 57)) == "February 2027"


def test_a_result_that_claims_a_schedule_must_have_one():
    with pytest.raises(ValueError, match="needs a schedule"):
        Result(Status.OPTIMAL)
    with pytest.raises(TypeError):
        Schedule([(1, 1, 1, "a")])
