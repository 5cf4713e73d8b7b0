"""A ward's load, in beds."""

from math import ceil
from typing import NamedTuple

from mss_multi.model import Ward
from mss_multi.model.ward import beds_in_words


class WardLoad(NamedTuple):
    ward: Ward
    hundredths: tuple[int, ...]

    @property
    def by_day(self) -> list[float]:
        return [load / 100 for load in self.hundredths]

    @property
    def peak(self) -> float:
        return max(self.hundredths) / 100

    @property
    def mean(self) -> float:
        return round(sum(self.hundredths) / len(self.hundredths) / 100, 1)

    @property
    def busiest_day(self) -> int:
        return self.hundredths.index(max(self.hundredths)) + 1

    @property
    def summary(self) -> str:
        limit = "" if self.ward.beds is None else f" of {self.ward.beds:,}"
        return f"peak {beds_in_words(max(self.hundredths))}{limit}, mean {self.mean:g}"

    @property
    def ticks(self) -> range:
        """Round numbers for a chart's axis, from 0 to above both the load and the beds."""
        top = max(self.peak, self.ward.beds or 0, 1) * 1.1
        steps = (digit * 10**power for power in range(20) for digit in (1, 2, 5))
        step = next(it for it in steps if 6 * it >= top)
        return range(0, step * ceil(top / step) + 1, step)
