"""Why a wish or a target is missed."""

from pathlib import Path

import openpyxl
import pytest

from mss_multi import Instance, Quota, Room, Schedule
from mss_multi.presenting.view import View
from tests.support.cases import HOSPITAL

WISH = Quota(["eyes"], least=2, weight=1)
SCHEDULE = Schedule([("A", 1, 1, "eyes"), ("A", 8, 1, "skin")])


@pytest.mark.parametrize(
    ("others", "reason"),
    [
        (
            [Quota(["eyes"], days=[8], most=0, note="away", is_leave=True)],
            'eyes is away on day 8, for "away"',
        ),
        (
            [Quota(["skin"], least=1, weight=5, note="list")],
            'leave skin 1 session short for "list"',
        ),
        ([Quota(["eyes"], most=1, note="one")], 'would help breaks a rule: "one"'),
    ],
)
def test_a_missed_wish_is_told_what_holds_it_back(others, reason):
    room = Room("A", ["eyes", "skin"], [(1, 1), (8, 1)])
    instance = Instance(rooms=[room], specialties=["eyes", "skin"], quotas=[WISH, *others])
    (told,) = View(instance, SCHEDULE).obstacles.values()
    assert reason in told


def test_a_wish_that_only_gives_way_to_regularity_has_no_reason_worth_telling():
    instance = Instance(
        rooms=[Room("A", ["eyes", "skin"], [(1, 1), (8, 1)])],
        specialties=["eyes", "skin"],
        quotas=[Quota(["eyes"], days=[1], least=1, weight=1)],
        cycle=7,
        goals=["off pattern", "missed wishes"],
    )
    view = View(instance, Schedule(("A", day, 1, "skin") for day in (1, 8)))
    assert view.wish_lines[0].miss
    assert view.obstacles == {}


def test_a_short_week_names_its_holiday_and_no_other():
    instance = Instance(
        rooms=[Room("A", ["eyes"], [(2, 1), (8, 1), (9, 1)])],
        specialties=["eyes"],
        quotas=[Quota(["eyes"], per="week", least=2, weight=1)],
        closures={("A", 1, 1): "New Year", ("A", 10, 1): "Audit"},
    )
    (told,) = View(
        instance, Schedule(("A", day, 1, "eyes") for day in (2, 8, 9))
    ).obstacles.values()
    assert told.startswith("New Year shuts A on day 1")
    assert "Audit" not in told


def test_the_page_and_the_workbook_say_why_a_target_is_missed(cli):
    cli("mss-multi", "solve", HOSPITAL, "--out", "s.html", "--out", "s.xlsx")
    cells = " ".join(str(it) for sheet in openpyxl.load_workbook("s.xlsx") for it in sheet.values)
    for text in cells, Path("s.html").read_text("utf-8"):
        assert "the targets add up to 102 %" in text
        assert not [word for word in ("Cost", "Slot", "instance") if word in text]
