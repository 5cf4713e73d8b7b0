"""The scorecard, changes in the wall's words, and a gap in a planner's."""

from dataclasses import replace
from datetime import date
from pathlib import Path

import openpyxl
import pytest

import mss_multi
from mss_multi import Instance, Quota, Room, Schedule, Ward
from mss_multi.model import EMPTY, Blend, Repair
from mss_multi.presenting.changes import wall_changes
from mss_multi.presenting.gaps import plain_gap
from mss_multi.presenting.holdings import holdings
from mss_multi.presenting.scorecard import room_changes, scorecard
from mss_multi.presenting.view import View
from mss_multi.presenting.weeks import Rota

TUESDAYS = range(2, 44, 7)
NAMES = ["ENT", "Urology"]


def hospital(days=TUESDAYS, **others):
    lengths = [(day, [240, 180]) for day in days]
    return Instance(
        rooms=[
            Room("A", NAMES, [(day, 2) for day in days], lengths),
            Room("B", NAMES, [(day, 2) for day in TUESDAYS], [(day, [60, 60]) for day in TUESDAYS]),
        ],
        specialties=NAMES,
        first_date=date(2027, 1, 4),
        **{"goals": ["split days"], **others},
    )


def wall(days=TUESDAYS, to_urology=()):
    rows = [("B", day, slot, "Urology") for day in TUESDAYS for slot in (1, 2)]
    for day in days:
        rows += [("A", day, n, "Urology" if (day, n) in to_urology else "ENT") for n in (1, 2)]
    return Schedule(rows)


@pytest.mark.parametrize(
    ("days", "slots", "when"),
    [
        (TUESDAYS, [2], "Tuesday afternoons"),
        (TUESDAYS, [1, 2], "Tuesdays"),
        ([9], [1], "Tuesday morning, 12 Jan"),
        ([9, 16, 23], [1], "Tuesday mornings, 12 Jan to 26 Jan"),
        ([9, 23, 37], [1], "alternate Tuesday mornings from 12 Jan"),
        ([2, 23], [1], "Tuesday mornings, 5 Jan and 26 Jan"),
        ([2, 9, 23, 30, 37], [1], "Tuesday mornings, except 19 Jan"),
    ],
)
def test_changes_are_in_the_walls_words(days, slots, when):
    after = wall(to_urology={(day, slot) for day in days for slot in slots})
    (change,) = wall_changes(hospital(), wall(), after, Rota.of(hospital()))
    assert str(change) == f"A, {when}: ENT to Urology"
    assert change.sessions == len(days) * len(slots)


def test_before_has_the_hours_and_the_beds_of_sessions_now_closed():
    wish = Quota(["ENT"], unit="minutes", least=42 * 60, weight=1)
    instance = hospital([2], quotas=[wish], wards=[Ward("East", {"ENT": [100] * 8})])
    measures, specialties = scorecard(instance, wall([2]), wall()).tables
    assert specialties.rows[0] == ["ENT", "42", "7 hours", "-35", "at least 42", "35 (84 %)"]
    assert measures.rows[0] == ["Wishes missed", "0 of 1", "1 of 1", "worse"]
    assert ["East: beds at the peak", "4", "2", "better"] in measures.rows


def test_weekly_amounts_add_up_and_a_good_week_hides_no_bad_one():
    quotas = [
        Quota(["ENT"], days=[2], per="week", least=3, most=4, weight=1),
        Quota(["ENT"], days=TUESDAYS[1:], per="week", least=1, most=2, weight=1),
    ]
    instance = replace(hospital(quotas=quotas), used_minutes={"ENT": 21 * 60})
    row = scorecard(instance, wall()).tables[1].rows[0]
    assert row == ["ENT", "12 sessions", "8 to 14", "1 (13 %)", "21 hours (50 % of held)"]


@pytest.mark.parametrize(("afternoon", "moves"), [("AB", 0), ("BA", 2)])
def test_a_swap_at_lunch_is_two_changes_of_room(afternoon, moves):
    rows = [
        (room, 2, slot, name)
        for slot, rooms in enumerate(["AB", afternoon], 1)
        for room, name in zip(rooms, NAMES, strict=True)
    ]
    assert room_changes(hospital(), Schedule(rows)) == moves


@pytest.mark.parametrize("earlier", ["dated.csv", "wall.csv"])
@pytest.mark.parametrize("by_option", [True, False])
def test_the_headline_counts_what_a_closure_takes(cli, earlier, by_option):
    mss_multi.save(hospital(), "h")
    mss_multi.save_schedule(hospital(), wall(), "dated.csv")
    Path("wall.csv").write_text("Room,Tue AM,Tue PM\nA,ENT,ENT\nB,Urology,Urology\n")
    close = ["--close", "A", "2027-01-12"] if by_option else []
    if not by_option:
        Path("h/closures.csv").write_text("Room,From,To\nA,2027-01-12,2027-01-12\n")
    options = "--backend", "cpsat", "--out", "s.xlsx"
    out = cli("mss-multi", "reschedule", "h", earlier, *close, *options).out
    assert out.startswith("optimal: proved best. 2 sessions lost to closures: ENT 2.")
    assert "A, 12 Jan: closed (ENT 2)" in out
    rows = [row[:4] for row in openpyxl.load_workbook("s.xlsx")["Scorecard"].values]
    assert ("ENT", "12", "10 sessions", "-2") in rows


def test_a_blends_gap_is_told_in_sessions():
    levels = ["split days", Blend({"missed wishes": 9, "off pattern": 5})]
    words = plain_gap(levels, [3, 200], [3, 180], {"off pattern": 22})
    assert words.startswith("No schedule does better on split days.")
    assert "no more than doing away with 4 sessions off pattern" in words


def test_a_blends_weak_bound_is_not_told():
    words = plain_gap([Blend({"missed wishes": 9, "off pattern": 5})], [200], [90], {})
    assert words == "A longer --time-limit may find a better one."


def test_sessions_in_leave_do_not_make_an_amount_partial():
    quotas = [
        Quota(["ENT"], days=TUESDAYS[1:], per="week", least=1, weight=1),
        Quota(["ENT"], days=[2], most=0),
    ]
    assert scorecard(hospital(quotas=quotas), wall()).holdings[0].wants == "at least 5"


def emptied():
    return Schedule((*row[:3], EMPTY if row[:2] == ("A", 2) else row[3]) for row in wall())


def with_empty_sessions(**others):
    rooms = [replace(room, specialties=[*NAMES, EMPTY]) for room in hospital().rooms]
    return replace(hospital(), rooms=rooms, **others)


def test_fewer_empty_sessions_are_no_loss():
    lines = scorecard(with_empty_sessions(), wall(), emptied()).holdings
    assert lines[-1].specialty == "Left empty"


def test_a_blends_headline_is_short_and_counts_sessions_left_empty():
    blend = Blend({"split days": 2, "weekly changes": 1, "off pattern": 1, "changed sessions": 1})
    instance = with_empty_sessions(
        goals=[blend], cycle=7, repair=Repair(wall()), ceilings={"split days": 3}
    )
    assert (
        View(instance, emptied()).standing
        == "1 change to the timetable (2 sessions); 2 more sessions left empty."
    )


def test_of_two_wishes_for_the_same_days_the_larger_is_what_is_wanted():
    instance = hospital(quotas=[Quota(["ENT"], least=n, weight=1) for n in (2, 30, 5)])
    schedule = Schedule((room.name, day, slot, "ENT") for room, day, slot in instance.sessions())
    ent = next(it for it in holdings(instance, schedule, None) if it.specialty == "ENT")
    assert (ent.wants, ent.short) == ("at least 30", 30 - len(schedule))


def test_many_quotas_leave_fewer_trials_for_the_reasons(monkeypatch):
    def trials(quotas):
        wishes = [Quota(["ENT"], least=5 + n, per="week", weight=1) for n in range(quotas)]
        instance, calls = hospital(quotas=wishes), []
        rows = ((room.name, day, slot, "Urology") for room, day, slot in instance.sessions())
        monkeypatch.setattr(
            "mss_multi.presenting.wishes.validate",
            lambda *given: calls.append(1) or mss_multi.validate(*given),
        )
        assert View(instance, Schedule(rows)).obstacles == {}
        return len(calls)

    assert 0 < trials(600) < trials(20)
