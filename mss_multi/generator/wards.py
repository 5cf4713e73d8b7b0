"""Made-up wards."""

from collections.abc import Iterator, Sequence

from mss_multi.generator.dice import Dice
from mss_multi.model import Ward

_SPECIALTIES_A_WARD = 5
_LEAST_LOAD = 5  # hundredths of a bed, below which a stay is over


def wards(dice: Dice, names: Sequence[str]) -> Iterator[Ward]:
    """Each specialty has one general ward, and some use intensive care too."""
    count = max(1, round(len(names) / _SPECIALTIES_A_WARD))
    for number in range(count):
        stays = {name: _stay(dice, (90, 300), (45, 80)) for name in names[number::count]}
        yield Ward(f"Ward {number + 1}", stays)
    critical = [name for name in names if dice.chance(35)] or names[:1]
    yield Ward("ICU", {name: _stay(dice, (30, 90), (25, 70)) for name in critical})


def _stay(dice: Dice, first: tuple[int, int], percent_staying: tuple[int, int]) -> list[int]:
    loads, staying = [dice.between(*first)], dice.between(*percent_staying)
    while (load := loads[-1] * staying // 100) >= _LEAST_LOAD:
        loads.append(load)
    return loads
