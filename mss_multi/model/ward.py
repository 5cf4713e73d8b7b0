"""A ward, and the beds that each specialty's sessions fill in it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from mss_multi.model.checks import InputError, check_names, check_whole, freeze
from mss_multi.model.hospital import Hospital
from mss_multi.model.wording import in_decimals, with_hint

MAX_BEDS = 10_000
MAX_STAY_DAYS = 366
MAX_WARDS = 100


@dataclass(frozen=True, init=False)
class Ward:
    """A ward and its beds, if limited: `Ward("East", {"skin": [150, 75]}, beds=8)`."""

    name: str
    stays: tuple[tuple[str, tuple[int, ...]], ...]
    """For a specialty: the hundredths of a bed that a session fills on its day, the next, ..."""
    beds: int | None

    def __init__(
        self,
        name: str,
        stays: Mapping[str, Sequence[int]] | Iterable[tuple[str, Sequence[int]]],
        beds: int | None = None,
    ) -> None:
        check_names([name], "ward")
        pairs = [*(stays.items() if isinstance(stays, Mapping) else stays)]
        check_names((specialty for specialty, _ in pairs), "specialty")
        for specialty, stay in pairs:
            whose = f'the stay of "{specialty}" in "{name}"'
            if len(stay) > MAX_STAY_DAYS:
                raise InputError(f"{whose} has {len(stay):,} days; the limit is {MAX_STAY_DAYS}")
            for load in stay:
                check_whole(load, f"a day of {whose}", 0, 100 * MAX_BEDS)
        if beds is not None:
            check_whole(beds, f'the number of beds in "{name}"', 0, MAX_BEDS)
        profiles = tuple(sorted((specialty, tuple(stay)) for specialty, stay in pairs))
        freeze(self, name=name, stays=profiles, beds=beds)


def beds_in_words(hundredths: int) -> str:
    return in_decimals(hundredths / 100, "bed")


def check_wards(wards: Sequence[Ward], hospital: Hospital) -> None:
    if len(wards) > MAX_WARDS:
        raise InputError(f"there are {len(wards):,} wards; the limit is {MAX_WARDS}")
    check_names((ward.name for ward in wards), "ward")
    for ward in wards:
        if ward.name in hospital.owners:
            raise InputError(f'the owner "{ward.name}" has the name of a ward; rename one')
        for name, _ in ward.stays:
            if name not in hospital.assignable:
                hinted = with_hint(name, hospital.assignable)
                raise InputError(f'the ward "{ward.name}": there is no specialty {hinted}')
