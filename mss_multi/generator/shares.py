"""The families with targets or needs."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil

from mss_multi.generator.dice import Dice
from mss_multi.model import (
    Instance,
    Need,
    Period,
    Room,
    Target,
)

_MONTH = 30
TOLERANCE = 10
REACH = 7  # a target stays this near an achievable share, so that a schedule exists


class ShareDraft:
    """A hospital that asks for shares. Rooms and specialties count from 0, their names from 1."""

    def __init__(self, dice: Dice, rooms: int, specialties: int, days: int, most: int) -> None:
        self.dice, self.days, self.specialties = dice, days, range(specialties)
        self.takes = dice.fittings(rooms, specialties, most)
        self.sessions = [dict.fromkeys(range(1, days + 1), 2) for _ in range(rooms)]
        self.months = [Period(day, day + _MONTH) for day in range(1, days + 1, _MONTH)]
        self.targets: list[Target] = []
        self.needs: list[Need] = []

    def even_shares(self) -> list[Fraction]:
        """The shares if each room were divided evenly among its specialties."""
        return self.divided([dict.fromkeys(taken, 1) for taken in self.takes])

    def divided(self, weights: Sequence[dict[int, int]]) -> list[Fraction]:
        return [
            sum(
                (Fraction(100 * room.get(s, 0), sum(room.values())) for room in weights), Fraction()
            )
            / len(weights)
            for s in self.specialties
        ]

    def reachable(self, wished: Sequence[int]) -> list[int]:
        """Return shares near `wished` that the rooms can give.

        Each room is divided in proportion to its specialties' wished shares over their even shares.
        """
        pairs = zip(wished, self.even_shares(), strict=True)
        weights = [ceil(1000 * wish / even) for wish, even in pairs]
        rooms = [{s: weights[s] for s in taken} for taken in self.takes]
        return [int(share) for share in self.divided(rooms)]

    def aim(self, period: Period, shares: Sequence[int]) -> None:
        for specialty, (share, even) in enumerate(zip(shares, self.even_shares(), strict=True)):
            near = min(max(share, int(even) - REACH, 1), int(even) + REACH, 100)
            self.targets.append(Target(str(specialty + 1), near, TOLERANCE, period))

    def close(self, room: int, first: int, length: int) -> None:
        for day in range(max(first, 2), first + length):  # day 1 stays open, so there are sessions
            self.sessions[room].pop(day, None)

    def close_a_room_each_month(self) -> None:
        for month in self.months:
            room = self.dice.between(0, len(self.takes) - 1)
            self.close(room, month.start + self.dice.between(0, 22), self.dice.between(2, 7))

    def instance(self) -> Instance:
        rooms = (
            Room(str(number), tuple(str(s + 1) for s in sorted(taken)), tuple(days.items()))
            for number, (taken, days) in enumerate(zip(self.takes, self.sessions, strict=True), 1)
        )
        return Instance(
            rooms=tuple(rooms),
            specialties=tuple(str(specialty + 1) for specialty in self.specialties),
            targets=tuple(self.targets),
            needs=tuple(self.needs),
        )


def scenario_a(draft: ShareDraft, monthly_move: int = 0) -> None:
    dice, pairs = draft.dice, sum(map(len, draft.takes))
    wished = [
        max(1, 100 * sum(s in taken for taken in draft.takes) // pairs + dice.between(-5, 5))
        for s in draft.specialties
    ]
    shares = draft.reachable(wished)
    for month in draft.months:
        moves = [dice.between(-monthly_move, monthly_move) if monthly_move else 0 for _ in shares]
        draft.aim(month, [share + move for share, move in zip(shares, moves, strict=True)])


def scenario_c(draft: ShareDraft) -> None:
    scenario_a(draft)
    for room in draft.dice.sample(len(draft.takes), 3):
        draft.close(room, draft.dice.between(2, max(2, draft.days - 4)), 5)


def scenario_d(draft: ShareDraft) -> None:
    scenario_a(draft)
    room = draft.dice.between(0, len(draft.takes) - 1)
    draft.sessions[room] = dict.fromkeys(draft.sessions[room], 3)


def tight(draft: ShareDraft, quarters: bool = False) -> None:
    draft.close_a_room_each_month()
    dice, even = draft.dice, draft.even_shares()
    spread = min(5, max(2, 40 // len(even)))
    starts = range(1, draft.days + 1, 3 * _MONTH) if quarters and draft.days > _MONTH else ()
    for period in [*draft.months, *(Period(day, day + 3 * _MONTH) for day in starts)]:
        shares = [round(share) + dice.between(-spread, spread) for share in even]
        for _ in range(dice.between(102, 110) - sum(shares)):  # ask for more than there is
            shares[dice.between(0, len(shares) - 1)] += 1
        draft.aim(period, shares)


def needs(draft: ShareDraft) -> None:
    draft.close_a_room_each_month()
    even = draft.even_shares()
    for month in draft.months:
        for specialty, share in enumerate(even, 1):
            need = int(share * draft.dice.between(50, 90) / 100)
            draft.needs.append(Need(str(specialty), need, month))


def shifting(draft: ShareDraft) -> None:
    dice = draft.dice
    for month in draft.months:
        holiday = month.start + dice.between(0, _MONTH - 1)
        for room in range(len(draft.takes)):
            draft.close(room, holiday, 1)
        weights = [{s: dice.between(1, 4) ** 2 for s in sorted(taken)} for taken in draft.takes]
        for specialty, share in enumerate(draft.divided(weights), 1):
            draft.needs.append(Need(str(specialty), int(share * 9 / 10), month))
