"""The wards' loads."""

from collections import Counter
from collections.abc import Iterator
from math import ceil

from mss_multi.model.ward import beds_in_words
from mss_multi.validator.reading import Reading, Violation, once

Loads = dict[str, tuple[int, ...]]
"""For each ward, its hundredths of a bed on each day from the first."""


@once
def loads_of(reading: Reading) -> Loads:
    if not reading.instance.wards:
        return {}
    days, loads = 7 * ceil(reading.instance.last_day / 7), {}
    held = Counter((day, name) for (_, day, _), names in reading.given.items() for name in names)
    for ward in reading.instance.wards:
        load, stays = [0] * days, dict(ward.stays)
        for (day, name), sessions in held.items():
            for later, hundredths in enumerate(stays.get(name, ())):
                load[(day - 1 + later) % days] += sessions * hundredths
        loads[ward.name] = tuple(load)
    return loads


def check(reading: Reading) -> Iterator[Violation]:
    for ward, loads in zip(reading.instance.wards, loads_of(reading).values(), strict=True):
        for day, load in enumerate(loads, 1):
            if ward.beds is not None and load > 100 * ward.beds:
                place = f"{ward.name}, {reading.instance.describe(day)}"
                fault = f"it needs {beds_in_words(load)}, and has {ward.beds}"
                yield Violation(
                    "beds", f"{place}: {fault}", day=day, subject=f"the beds of {ward.name}"
                )


def peak_beds(reading: Reading) -> int:
    return sum(map(max, loads_of(reading).values()))
