"""The families that ask for shares: targets or needs."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil

from mss_multi.generator.dice import Dice
from mss_multi.model import Instance, Need, Period, Room, Target

_MONTH = 30
_TOLERANCE = 10
_REACH = 7  # a target stays this near an achievable share, so that a schedule exists


class Draft:
    """A draft. Rooms and specialties are numbered from 0 here, and named from 1."""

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
            sum((Fraction(100 * it.get(s, 0), sum(it.values())) for it in weights), Fraction())
            / len(weights)
            for s in self.specialties
        ]

    def reachable(self, wished: Sequence[int]) -> list[int]:
        """Shares that the rooms can give: each room leans toward those who wish for more."""
        pairs = zip(wished, self.even_shares(), strict=True)
        weights = [ceil(1000 * wish / even) for wish, even in pairs]
        rooms = [{s: weights[s] for s in taken} for taken in self.takes]
        return [int(share) for share in self.divided(rooms)]

    def aim(self, period: Period, shares: Sequence[int]) -> None:
        for specialty, (share, even) in enumerate(zip(shares, self.even_shares(), strict=True)):
            near = min(max(share, int(even) - _REACH, 1), int(even) + _REACH, 100)
            self.targets.append(Target(str(specialty + 1), near, _TOLERANCE, period))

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


def scenario_a(hospital: Draft, monthly_move: int = 0) -> None:
    dice, pairs = hospital.dice, sum(map(len, hospital.takes))
    wished = [
        max(1, 100 * sum(s in taken for taken in hospital.takes) // pairs + dice.between(-5, 5))
        for s in hospital.specialties
    ]
    shares = hospital.reachable(wished)
    for month in hospital.months:
        moves = [dice.between(-monthly_move, monthly_move) if monthly_move else 0 for _ in shares]
        hospital.aim(month, [it + move for it, move in zip(shares, moves, strict=True)])


def scenario_c(hospital: Draft) -> None:
    scenario_a(hospital)
    for room in hospital.dice.sample(len(hospital.takes), 3):
        hospital.close(room, hospital.dice.between(2, max(2, hospital.days - 4)), 5)


def scenario_d(hospital: Draft) -> None:
    scenario_a(hospital)
    room = hospital.dice.between(0, len(hospital.takes) - 1)
    hospital.sessions[room] = dict.fromkeys(hospital.sessions[room], 3)


def tight(hospital: Draft, quarters: bool = False) -> None:
    hospital.close_a_room_each_month()
    dice, even = hospital.dice, hospital.even_shares()
    spread = min(5, max(2, 40 // len(even)))
    starts = range(1, hospital.days + 1, 3 * _MONTH) if quarters and hospital.days > _MONTH else ()
    for period in [*hospital.months, *(Period(day, day + 3 * _MONTH) for day in starts)]:
        shares = [round(share) + dice.between(-spread, spread) for share in even]
        for _ in range(dice.between(102, 110) - sum(shares)):  # ask for more than there is
            shares[dice.between(0, len(shares) - 1)] += 1
        hospital.aim(period, shares)


def needs(hospital: Draft) -> None:
    hospital.close_a_room_each_month()
    even = hospital.even_shares()
    for month in hospital.months:
        for specialty, share in enumerate(even, 1):
            need = int(share * hospital.dice.between(50, 90) / 100)
            hospital.needs.append(Need(str(specialty), need, month))


def shifting(hospital: Draft) -> None:
    dice = hospital.dice
    for month in hospital.months:
        holiday = month.start + dice.between(0, _MONTH - 1)
        for room in range(len(hospital.takes)):
            hospital.close(room, holiday, 1)
        weights = [{s: dice.between(1, 4) ** 2 for s in sorted(taken)} for taken in hospital.takes]
        for specialty, share in enumerate(hospital.divided(weights), 1):
            hospital.needs.append(Need(str(specialty), int(share * 9 / 10), month))
