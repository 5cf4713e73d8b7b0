"""A room and its sessions."""

from dataclasses import dataclass, field

from mss_multi.model.checks import check_names, check_whole, freeze
from mss_multi.model.days import MAX_DAY
from mss_multi.model.errors import InputError

MAX_SLOTS = 1_000  # with MAX_DAY, this keeps session ids within clingo's 32 bits
MAX_MINUTES = 24 * 60
EMPTY = "Empty"
"""The usual name for a session that stays unused. Any undeclared name would do."""


@dataclass(frozen=True)
class Room:
    """A room, the specialties that it takes, and a (day, sessions) pair for each open day."""

    name: str
    specialties: tuple[str, ...]
    open_days: tuple[tuple[int, int], ...] = field(repr=False)
    minutes: tuple[tuple[int, tuple[int, ...]], ...] = field(default=(), repr=False)
    """For the days that have lengths: (day, the length of each session)."""

    def __post_init__(self) -> None:
        check_names([self.name], "room")
        check_names(self.specialties, "specialty")
        days = tuple(sorted(self.open_days))
        freeze(self, specialties=tuple(self.specialties), open_days=days)
        self._fit_minutes()
        if not days:
            return
        if not self.specialties:
            raise InputError(f'room "{self.name}" is open but takes no specialty')
        if len(dict(days)) < len(days):
            raise InputError(f'room "{self.name}" lists a day twice')
        if days[0][0] < 1 or days[-1][0] > MAX_DAY:
            raise InputError(f'room "{self.name}": days count from 1 to {MAX_DAY:,}')
        if not all(1 <= sessions <= MAX_SLOTS for _, sessions in days):
            raise InputError(f'room "{self.name}": an open day has 1 to {MAX_SLOTS:,} sessions')

    def _fit_minutes(self) -> None:
        """Lengths of sessions that have closed are dropped, so that closing takes one edit."""
        sessions = dict(self.open_days) if self.minutes else {}
        fitted = {day: tuple(its[: sessions[day]]) for day, its in self.minutes if day in sessions}
        for day, lengths in fitted.items():
            if len(lengths) < sessions[day]:
                raise InputError(
                    f'room "{self.name}" has {sessions[day]} sessions on day {day}, '
                    f"and a length for {len(lengths)} of them"
                )
        for length in {length for lengths in fitted.values() for length in lengths}:
            check_whole(length, f'a length in room "{self.name}"', 1, MAX_MINUTES)
        freeze(self, minutes=tuple(sorted(fitted.items())))
