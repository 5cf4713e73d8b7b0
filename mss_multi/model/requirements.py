"""What is asked of a hospital's schedule: the data that the rules and the measures look at."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from mss_multi.model.checks import InputError, check_whole, freeze
from mss_multi.model.days import MAX_DAY, Period
from mss_multi.model.hospital import Hospital
from mss_multi.model.quota import Quota, check_quotas
from mss_multi.model.repair import Repair
from mss_multi.model.shares import Need, Target
from mss_multi.model.ward import Ward, check_wards


@dataclass(frozen=True, kw_only=True)
class Requirements(Hospital):
    """The part of an `Instance` that the catalogue reads. The rest is checked against that."""

    targets: tuple[Target, ...] = field(default=(), repr=False)
    needs: tuple[Need, ...] = field(default=(), repr=False)
    repair: Repair | None = field(default=None, repr=False)
    quotas: tuple[Quota, ...] = field(default=(), repr=False)
    cycle: int | None = None
    """The days after which the timetable should repeat."""
    wards: tuple[Ward, ...] = field(default=(), repr=False)
    ceilings: Mapping[str, int] = field(default_factory=dict, repr=False)
    """The most that each of these measures may be."""

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("targets", "needs", "quotas", "wards"):
            freeze(self, **{name: tuple(getattr(self, name))})
        self._check_requests()
        check_quotas(self.quotas, self)
        check_wards(self.wards, self)
        if self.cycle is not None:
            check_whole(self.cycle, "the cycle", 1, MAX_DAY)

    def _check_requests(self) -> None:
        if self.targets and self.needs:
            raise InputError(
                "there are both targets and needs; they are different problems with different "
                "costs, so keep one kind"
            )
        asked = Counter((request.specialty, request.period) for request in self.requests)
        for (specialty, period), times in asked.items():
            if times > 1:
                raise InputError(
                    f'"{specialty}" has two different {"targets" if self.targets else "needs"} '
                    f"for {self.describe(period)}"
                )

    @cached_property
    def levels(self) -> Sequence[str | Mapping[str, int]]:
        """An `Instance` has them, since its goals are known."""
        raise NotImplementedError

    @property
    def requests(self) -> tuple[Target | Need, ...]:
        """The targets or the needs, whichever there are."""
        return self.targets or self.needs

    @cached_property
    def periods(self) -> tuple[Period, ...]:
        """The periods that have sessions, in order. The others are ignored."""
        days = sorted({day for room in self.rooms for day, _ in room.open_days})
        named = sorted({request.period for request in self.requests})
        return tuple(p for p in named if bisect_left(days, p.start) < bisect_left(days, p.end))
