"""A ward, and the beds that each specialty's sessions fill in it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import ceil

from mss_multi.model.checks import (
    InputError,
    checked_name,
    checked_names,
    checked_whole,
    freeze,
    is_number,
    one_or_many,
    pairs_of,
    shown,
)
from mss_multi.model.hospital import Hospital
from mss_multi.model.wording import in_decimals, with_hint

MAX_BEDS = 10_000
MAX_STAY_DAYS = 366
MAX_WARDS = 100


@dataclass(frozen=True)
class Stay:
    """The patients that one session sends to a ward: `Stay(patients=3, days=2.5)`.

    Args:
        patients: The mean number of patients from one session.
        days: Their mean stay in days, counting the day of surgery.
    """

    patients: float
    days: float

    def __post_init__(self) -> None:
        for name, most in ("patients", MAX_BEDS), ("days", MAX_STAY_DAYS):
            if not is_number(value := getattr(self, name)) or not 0 <= value <= most:
                raise InputError(
                    f"a stay has {shown(value)} {name}; it must be a number from 0 to {most:,}"
                )


def loads_of_stay(stay: Stay) -> list[int]:
    """The hundredths of a bed that the patients fill on each day.

    It rounds the running total, and not each day, so that the days add up to patients * days.
    """
    so_far = [
        round(100 * stay.patients * min(day, stay.days)) for day in range(ceil(stay.days) + 1)
    ]
    return [after - before for before, after in pairwise(so_far)]


@dataclass(frozen=True, init=False)
class Ward:
    """A ward that takes patients after surgery: `Ward("East", {"hips": Stay(2, 3.5)}, beds=12)`.

    Args:
        name: The ward's name.
        stays: For each specialty that uses the ward, the `Stay` that one of its sessions causes.
            Instead of a `Stay`, a list can give the load on the day of surgery and on each day
            after it, in hundredths of a bed: `[150, 75]` is 1.5 beds and then 0.75. The ward
            stores every stay in that form, paired with its specialty.
        beds: The number of beds, which no schedule may exceed. None means no limit.
    """

    name: str
    stays: tuple[tuple[str, tuple[int, ...]], ...]
    beds: int | None

    def __init__(
        self,
        name: str,
        stays: Mapping[str, Stay | Sequence[int]] | Iterable[tuple[str, Stay | Sequence[int]]],
        beds: int | None = None,
    ) -> None:
        name = checked_name(name, "ward")
        pairs = pairs_of(stays, f'the stays in "{name}"', '{"hips": Stay(patients=2, days=3.5)}')
        specialties = checked_names([specialty for specialty, _ in pairs], "specialty")
        loads = {
            specialty: _checked_loads(stay, f'the stay of "{specialty}" in "{name}"')
            for specialty, (_, stay) in zip(specialties, pairs, strict=True)
        }
        if beds is not None:
            beds = checked_whole(beds, f'the number of beds in "{name}"', 0, MAX_BEDS)
        freeze(self, name=name, stays=tuple(sorted(loads.items())), beds=beds)


def _checked_loads(stay: object, what: str) -> tuple[int, ...]:
    if is_number(stay) or isinstance(stay, Mapping):
        raise InputError(f"{what} is {shown(stay)}; write it as Stay(patients=2, days=3.5)")
    loads = loads_of_stay(stay) if isinstance(stay, Stay) else one_or_many(stay)
    if len(loads) > MAX_STAY_DAYS:
        raise InputError(f"{what} has {len(loads):,} days; the limit is {MAX_STAY_DAYS}")
    day = f"a day of {what}, in hundredths of a bed,"
    return tuple(checked_whole(load, day, 0, 100 * MAX_BEDS) for load in loads)


def beds_in_words(hundredths: int) -> str:
    return in_decimals(hundredths / 100, "bed")


def check_wards(wards: Sequence[Ward], hospital: Hospital) -> None:
    if len(wards) > MAX_WARDS:
        raise InputError(f"there are {len(wards):,} wards; the limit is {MAX_WARDS}")
    checked_names((ward.name for ward in wards), "ward")
    for ward in wards:
        if ward.name in hospital.owners:
            raise InputError(f'the owner "{ward.name}" has the name of a ward; rename one')
        for name, _ in ward.stays:
            if name not in hospital.assignable:
                hinted = with_hint(name, hospital.assignable)
                raise InputError(f'the ward "{ward.name}": there is no specialty {hinted}')
