"""What is asked of a hospital's schedule: the data that the rules and the measures look at."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar

from mss_multi.model.checks import InputError, all_of_type, check_type, checked_whole, freeze
from mss_multi.model.days import MAX_DAY, Period, day_number, numbered_period
from mss_multi.model.hospital import Hospital
from mss_multi.model.quota import Quota, check_quotas, numbered_quota
from mss_multi.model.repair import Cap, Repair
from mss_multi.model.shares import Need, Target
from mss_multi.model.ward import Ward, check_wards

_ForAPeriod = TypeVar("_ForAPeriod", Target, Need, Cap)


@dataclass(frozen=True, kw_only=True)
class Requirements(Hospital):
    """The part of an `Instance` that the catalogue reads. `Instance` explains the fields."""

    targets: Sequence[Target] = field(default=(), repr=False)
    needs: Sequence[Need] = field(default=(), repr=False)
    repair: Repair | None = field(default=None, repr=False)
    quotas: Sequence[Quota] = field(default=(), repr=False)
    cycle: int | None = None
    wards: Sequence[Ward] = field(default=(), repr=False)
    ceilings: Mapping[str, int] = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        super().__post_init__()
        quotas = all_of_type(self.quotas, Quota, "the quotas")
        freeze(
            self,
            targets=self._numbered(all_of_type(self.targets, Target, "the targets")),
            needs=self._numbered(all_of_type(self.needs, Need, "the needs")),
            quotas=tuple(numbered_quota(quota, index, self) for index, quota in enumerate(quotas)),
            wards=all_of_type(self.wards, Ward, "the wards"),
        )
        self._check_requests()
        check_quotas(self.quotas, self)
        check_wards(self.wards, self)
        if self.cycle is not None:
            freeze(self, cycle=checked_whole(self.cycle, "the cycle", 1, MAX_DAY))
        if self.repair is not None:
            freeze(self, repair=self._fitted(self.repair))

    def _numbered(self, items: Sequence[_ForAPeriod]) -> tuple[_ForAPeriod, ...]:
        """The same, with day numbers in place of the dates of their periods."""
        return tuple(
            item
            if isinstance(item.period.start, int)
            else replace(item, period=numbered_period(item.period, self.first_date))
            for item in items
        )

    def _fitted(self, repair: Repair) -> Repair:
        """The repair with day numbers, and without frozen days that lie outside the plan."""
        check_type(repair, Repair, "repair")
        days = (day_number(day, self.first_date) for day in repair.frozen_days)
        frozen = frozenset(day for day in days if 1 <= day <= self.last_day)
        caps = self._numbered(repair.caps)
        if (frozen, caps) == (repair.frozen_days, repair.caps):
            return repair
        return replace(repair, frozen_days=frozen, caps=caps)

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
        """The levels of the cost. Only `Instance` can give them, since it has the goals."""
        raise NotImplementedError

    @property
    def requests(self) -> Sequence[Target | Need]:
        """The targets or the needs, whichever there are."""
        return self.targets or self.needs

    @cached_property
    def periods(self) -> tuple[Period, ...]:
        """The periods of the targets or needs, in order. One without sessions is left out."""
        days = sorted({day for room in self.rooms for day, _ in room.open_days})
        named = sorted({request.period for request in self.requests})
        return tuple(p for p in named if bisect_left(days, p.start) < bisect_left(days, p.end))
