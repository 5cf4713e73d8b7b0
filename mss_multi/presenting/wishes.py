"""Describes wishes in words, and says why a wish is missed.

The reason first names any closure or leave. To find other reasons, the validator tries changes of
one session that would help the wish. If such a change only makes the timetable less regular, no
reason is given.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mss_multi.model import Assignment, Instance, Period, Quota, Schedule
from mss_multi.model.quota import Window, chosen_slots
from mss_multi.model.wording import listed
from mss_multi.presenting.holdings import unused_name
from mss_multi.presenting.weeks import short_date
from mss_multi.validator import Amount, Verdict, validate
from mss_multi.validator.hospital import sessions_by_window

# Limits the work of all trials together. One trial costs twice the number of sessions, plus the
# half-days that the quotas cover.
_MOST_CHECKED = 150_000


class WishLine(NamedTuple):
    """One line of the table of wishes: all the windows in which a wish got the same amount."""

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
        self._takes = {room.name: instance.names_for(room) for room in instance.rooms}
        self._bans = {
            quota: {*instance.with_owners(quota.specialties)}
            for quota in instance.quotas
            if quota.most == 0 and not quota.weight
        }

    def of(self, missed: Sequence[Amount]) -> dict[Amount, str]:
        """Return the reasons for the first misses. The budget of trials decides how many."""
        instance = self._instance
        of_quotas = sum(1 for quota in instance.quotas for _ in chosen_slots(instance, quota))
        budget = _MOST_CHECKED // (2 * instance.session_count + of_quotas)
        told = missed[: max(budget // 3, 1)]
        reasons = {amount: self._reason(amount, budget // len(told)) for amount in told}
        return {amount: reason for amount, reason in reasons.items() if reason}

    def _reason(self, amount: Amount, trials: int) -> str:
        moves = list(self._moves(amount))
        if not amount.is_short:
            return self._hindrance(amount, moves, trials)
        bans = [ban for ban, names in self._bans.items() if names & {*amount.quota.specialties}]
        on_leave = defaultdict(list)
        for ban in (ban for ban in bans if ban.is_leave):
            for move in moves:
                if self._forbids(ban, move):
                    on_leave[ban].append(move.day)
        causes = [*self._closures(amount)]
        for ban, days in on_leave.items():
            away = f"{ban.holders(self._instance)} is away {self._span(days)}"
            causes.append(f"{away}, for {ban.label(self._instance.quotas.index(ban))}")
        free = [move for move in moves if not any(self._forbids(ban, move) for ban in bans)]
        if free or not on_leave:
            causes.append(self._hindrance(amount, free or moves, trials))
        return "; ".join(filter(None, causes))

    def _forbids(self, ban: Quota, move: Assignment) -> bool:
        chosen = ban.rooms, ban.days, ban.slots, self._bans[ban]
        return all(these is None or this in these for this, these in zip(move, chosen, strict=True))

    def _closures(self, amount: Amount) -> Iterator[str]:
        """Describe the closures of rooms that could have helped, in a window of a week or less."""
        quota, first = amount.quota, amount.window.day
        if quota.per != "all":
            window = Period(first, first + (7 if quota.per == "week" else 1))
        elif quota.days and max(quota.days) - min(quota.days) < 7:
            monday = min(quota.days) - self._instance.weekday(min(quota.days))
            window = Period(monday, max(monday + 7, max(quota.days) + 1))
        else:
            return
        closed = defaultdict(list)
        for (room, day, _), note in self._instance.closures.items():
            takes = {*self._takes.get(room, ())} & {*quota.specialties}
            if day in window and takes and (quota.rooms is None or room in quota.rooms):
                closed[note].append((room, day))
        for note, sessions in closed.items():
            rooms = listed(dict.fromkeys(room for room, _ in sessions), 3)
            yield f"{note or 'a closure'} shuts {rooms} {self._span([day for _, day in sessions])}"

    def _span(self, days: Sequence[int]) -> str:
        first, last = (short_date(self._instance, day) for day in (min(days), max(days)))
        return f"on {first}" if first == last else f"from {first} to {last}"

    def _hindrance(self, amount: Amount, moves: list[Assignment], trials: int) -> str:
        if not moves:
            return (
                "no other session at that time is in a room that takes it"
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
        wished = self._instance.with_owners(amount.quota.specialties)
        unnamed = self._instance.owners.keys() - amount.quota.specialties
        for session in sessions_by_window(self._instance, amount.quota)[amount.window]:
            if (self._holder[session] in wished) != amount.is_short:
                names = (
                    name for name in self._takes[session[0]] if (name in wished) == amount.is_short
                )
                yield from (Assignment(*session, name) for name in names if name not in unnamed)

    def _after(self, move: Assignment) -> Verdict:
        holders = self._holder | {move[:3]: move.specialty}
        return validate(
            self._instance, Schedule((*session, name) for session, name in holders.items())
        )

    def _price(self, move: Assignment, after: Verdict) -> str:
        instance, before = self._instance, self._verdict
        when = f"{short_date(instance, move.day)} ({instance.describe_slot(move.slot)})"
        holder = self._holder[move[:3]]
        if holder == unused_name(instance):
            change = f"giving the empty {move.room} on {when} to {move.specialty}"
        else:
            change = f"taking {move.room} on {when} from {holder} for {move.specialty}"
        pairs = zip(after.wishes, before.wishes, strict=True)
        others = dict.fromkeys(self._missed(new) for new, old in pairs if new.cost > old.cost)
        is_the_obstacle = others and after.cost > before.cost
        return f"{change}, for example, would leave {listed(others, 3)}" if is_the_obstacle else ""

    def _missed(self, amount: Amount) -> str:
        quota, side = amount.quota, "short" if amount.is_short else "over"
        miss = quota.amount_in_words(amount.miss)
        return f"{quota.holders(self._instance)} {miss} {side} for {amount.label}"
