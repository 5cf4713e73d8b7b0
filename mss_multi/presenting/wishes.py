"""Wishes in words, and what holds a missed one back.

The reason comes from trying, in the validator, the changes of one session that would help.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mss_multi.model import Assignment, Blend, Instance, Level, Schedule
from mss_multi.model.catalogue import MEASURES, weights_of
from mss_multi.model.quota import Window
from mss_multi.model.wording import listed
from mss_multi.validator import Amount, Verdict, validate
from mss_multi.validator.hospital import sessions_by_window

_MOST_CHECKED = 50_000  # sessions, over all the trials


class WishLine(NamedTuple):
    """The windows in which a wish got one amount."""

    amounts: list[Amount]
    specialties: str
    windows: list[str]
    got: str
    wished: str
    miss: str

    @property
    def wish(self) -> str:
        return self.amounts[0].label

    @property
    def when(self) -> str:
        first, *rest = self.windows
        return f"{first} and {len(rest):,} more" if rest else first


def wish_lines(instance: Instance, amounts: Sequence[Amount]) -> list[WishLine]:
    alike = defaultdict(list)
    for amount in amounts:
        alike[amount._replace(window=Window())].append(amount)
    return [_line(instance, same) for same in alike.values()]


def _line(instance: Instance, amounts: list[Amount]) -> WishLine:
    first, quota = amounts[0], amounts[0].quota
    side = "short" if first.is_short else "over"
    return WishLine(
        amounts,
        quota.holders(instance),
        [amount.window.in_words(instance, quota) for amount in amounts],
        quota.amount_in_words(first.got),
        quota.bounds_in_words(),
        f"{quota.amount_in_words(first.miss)} {side}" if first.miss else "",
    )


class Obstacles:
    def __init__(self, instance: Instance, schedule: Schedule, verdict: Verdict) -> None:
        self._instance, self._verdict = instance, verdict
        self._holder = {row[:3]: row.specialty for row in schedule}
        self._takes = {room.name: room.specialties for room in instance.rooms}

    def of(self, missed: Sequence[Amount]) -> dict[Amount, str]:
        """A reason for each of the first misses, as far as the budget of trials goes."""
        budget = _MOST_CHECKED // self._instance.session_count
        told = missed[: max(budget // 3, 1)]
        return {amount: self._reason(amount, budget // len(told)) for amount in told}

    def _reason(self, amount: Amount, trials: int) -> str:
        moves = list(self._moves(amount))
        if not moves:
            return (
                "no other session then is in a room that takes it"
                if amount.is_short
                else "its rooms take nobody else"
            )
        frozen = self._instance.repair.frozen_days if self._instance.repair else frozenset()
        if not (moves := [move for move in moves if move.day not in frozen]):
            return "the days that could help are frozen"
        if not trials:
            return ""
        tried = {move: self._after(move) for move in moves[:: -(-len(moves) // trials)]}
        if allowed := [move for move, verdict in tried.items() if verdict.valid]:
            best = min(allowed, key=lambda move: tried[move].cost)
            return self._price(best, tried[best])
        rules = dict.fromkeys(verdict.violations[0].subject for verdict in tried.values())
        which = "that would help" if len(tried) == len(moves) else "that was tried"
        return f"each change of one session {which} breaks a rule: {listed(rules, 4)}"

    def _moves(self, amount: Amount) -> Iterator[Assignment]:
        wished = amount.quota.specialties
        for session in sessions_by_window(self._instance, amount.quota)[amount.window]:
            if (self._holder[session] in wished) != amount.is_short:
                names = (
                    name for name in self._takes[session[0]] if (name in wished) == amount.is_short
                )
                yield from (Assignment(*session, name) for name in names)

    def _after(self, move: Assignment) -> Verdict:
        holders = self._holder | {move[:3]: move.specialty}
        return validate(
            self._instance, Schedule((*session, name) for session, name in holders.items())
        )

    def _price(self, move: Assignment, after: Verdict) -> str:
        instance, before = self._instance, self._verdict
        when = f"{instance.describe(move.day)} ({instance.describe_slot(move.slot)})"
        change = f"giving {move.room} on {when} to {move.specialty}"
        if after.cost <= before.cost:
            return f"{change} would help, and breaks no rule"
        costs = zip(instance.levels, after.cost, before.cost, strict=True)
        level = next(level for level, new, old in costs if new > old)
        worse = [name for name in weights_of(level) if after.measures[name] > before.measures[name]]
        effects = []
        if Level.MISSED_WISHES in worse:
            worse.remove(Level.MISSED_WISHES)
            pairs = zip(after.wishes, before.wishes, strict=True)
            others = dict.fromkeys(new.label for new, old in pairs if new.cost > old.cost)
            effects.append(f"go against {listed(others, 3)}")
        if worse:
            figures = (MEASURES[name].in_words(after.measures[name]) for name in worse)
            effects.append(f"mean {listed(figures, len(worse))}")
        weighed = ", which outweighs the gain" if isinstance(level, Blend) else ""
        return f"{change}, for example, would {', and '.join(effects)}{weighed}"
