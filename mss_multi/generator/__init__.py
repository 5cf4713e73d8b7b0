"""Made-up hospitals, from a seed. docs/instances.md has the recipes."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from mss_multi.generator.dice import Dice
from mss_multi.generator.hospitals import beds, hours, pattern, teams, timetable
from mss_multi.generator.repairs import rescheduling
from mss_multi.generator.shares import (
    ShareDraft,
    needs,
    scenario_a,
    scenario_c,
    scenario_d,
    shifting,
    tight,
)
from mss_multi.model import MAX_SESSIONS, InputError, Instance
from mss_multi.model.checks import check_type, checked_integer
from mss_multi.model.wording import listed

_Make = Callable[[Dice, int, int, int], Instance]
"""Makes an instance from the dice, and the numbers of rooms, specialties and days."""


@dataclass(frozen=True)
class _Family:
    make: _Make
    rooms: int = 10
    specialties: int = 5
    days: int = 90


def _of_shares(recipe: Callable[[ShareDraft], None], most_in_a_room: int) -> _Make:
    def make(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
        draft = ShareDraft(dice, rooms, specialties, days, most_in_a_room)
        recipe(draft)
        return draft.instance()

    return make


FAMILIES = {
    "A": _Family(_of_shares(scenario_a, 3)),
    "B": _Family(_of_shares(partial(scenario_a, monthly_move=2), 3)),
    "C": _Family(_of_shares(scenario_c, 3)),
    "D": _Family(_of_shares(scenario_d, 3)),
    "tight": _Family(_of_shares(tight, 4)),
    "nested": _Family(_of_shares(partial(tight, quarters=True), 4)),
    "needs": _Family(_of_shares(needs, 4), specialties=8),
    "shifting": _Family(_of_shares(shifting, 6), rooms=8, specialties=12),
    "rescheduling": _Family(rescheduling, rooms=8, specialties=12),
    "teams": _Family(teams, specialties=12, days=84),
    "hours": _Family(hours, rooms=8, specialties=8, days=28),
    "pattern": _Family(pattern, specialties=12, days=84),
    "beds": _Family(beds, rooms=8, specialties=8, days=14),
    "timetable": _Family(timetable, specialties=12, days=84),
}


def generate(
    family: str,
    *,
    seed: int = 1,
    rooms: int | None = None,
    specialties: int | None = None,
    days: int | None = None,
) -> Instance:
    """Make up a hospital. The same arguments give the same hospital on every machine.

    Args:
        family: The kind of hospital, such as "tight", "needs" or "timetable". docs/instances.md
            describes them all.
        seed: The random seed. Each gives another hospital.
        rooms: The number of rooms. None takes the family's usual size.
        specialties: The number of specialties. None takes the family's usual size.
        days: The number of days. None takes the family's usual size.
    """
    check_type(family, str, "the family")
    seed = checked_integer(seed, "the seed")
    name = {known.lower(): known for known in FAMILIES}.get(family.lower())
    if not name:
        raise InputError(
            f'there is no family "{family}"; there are {listed(FAMILIES, len(FAMILIES))}'
        )
    kind = FAMILIES[name]
    rooms = kind.rooms if rooms is None else checked_integer(rooms, "rooms")
    specialties = kind.specialties if specialties is None else specialties
    specialties = checked_integer(specialties, "specialties")
    days = kind.days if days is None else checked_integer(days, "days")
    if min(rooms, days) < 1 or 2 * rooms * days > MAX_SESSIONS:
        raise InputError(
            f"rooms and days must be positive, and make at most {MAX_SESSIONS:,} sessions"
        )
    if not 1 <= specialties <= 100:
        raise InputError("there can be 1 to 100 specialties, since each must get at least 1 %")
    return replace(kind.make(Dice(seed), rooms, specialties, days), name=f"{name}_{seed:02}")
