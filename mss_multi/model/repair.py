"""The schedule in force, and the limits on its repair."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field

from mss_multi.model.checks import InputError, freeze
from mss_multi.model.days import Period
from mss_multi.model.schedule import Schedule, Session


@dataclass(frozen=True)
class Cap:
    """The specialty appears on at most `room_days` room-days of the period."""

    specialty: str
    room_days: int
    period: Period

    def __post_init__(self) -> None:
        if self.room_days < 0:
            raise InputError(f'the cap of "{self.specialty}" allows fewer than no room-days')


@dataclass(frozen=True)
class Repair:
    """What makes an instance a rescheduling problem: the schedule in force and its limits."""

    in_force: Schedule
    _: KW_ONLY
    frozen_days: frozenset[int] = frozenset()
    """The days on which nothing may change."""
    caps: tuple[Cap, ...] = ()
    changes_first: bool = False
    """Whether few changes rank above the instance's goals."""
    start: Schedule | None = field(default=None, compare=False, repr=False)
    """Where a search may begin, if not at the schedule in force. No file stores it."""
    released: Mapping[Session, str] = field(default_factory=dict, compare=False, repr=False)
    """The sessions that leave has freed in `in_force`, each with who had it. For messages."""

    def __post_init__(self) -> None:
        freeze(self, frozen_days=frozenset(self.frozen_days), caps=tuple(self.caps))
        sessions = Counter(row[:3] for row in self.in_force)
        for (room, day, slot), times in sessions.items():
            if times > 1:
                raise InputError(
                    f'the schedule in force has slot {slot} of room "{room}" on day {day} twice'
                )
