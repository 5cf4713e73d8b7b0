"""Numbers beyond a solver's integers: which quota or ward makes them, and what to do instead."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from mss_translators.ground import TooLargeError, UntranslatableError

from mss_multi.model import Instance, Level, Quota, Result, Status
from mss_multi.model.quota import chosen_slots
from mss_multi.model.ward import Ward

_LARGEST_FOR_CLINGO = 2**31 - 1
_LARGEST_FOR_CP_SAT = 2**62 - 1
_TOO_SMALL_TO_BLAME = 2**26  # no formulation stretches such numbers to 31 bits
_HUNDRED_PERCENT = 10_000  # a relative miss is in hundredths of a percent


class _Numbers(NamedTuple):
    """How large the numbers of one quota or ward can get."""

    cause: str
    largest_sum: int
    cost: int


def check_number_range(instance: Instance) -> None:
    """Raise UntranslatableError if the ASP encoding could pass 32 bits, where clingo wraps."""
    for numbers, sums, costs in (
        (_of_quotas(instance, linear=False), "the amounts", "the cost of the wishes"),
        (_of_wards(instance), "the hundredths of a bed", "the hundredths of a bed"),
    ):
        if sum(source.cost for source in numbers) > _LARGEST_FOR_CLINGO:
            worst, what = max(numbers, key=lambda source: source.cost), costs
        elif any(source.largest_sum > _LARGEST_FOR_CLINGO for source in numbers):
            worst, what = max(numbers, key=lambda source: source.largest_sum), sums
        else:
            continue
        raise UntranslatableError(
            f"with {worst.cause}, {what} could pass {_LARGEST_FOR_CLINGO:,}, "
            f"where clingo's integers end; {_advice(_of_linear_models(instance))}"
        )


def declined(instance: Instance, error: UntranslatableError) -> Result:
    if isinstance(error, TooLargeError):
        return Result(Status.UNSUPPORTED, message=with_cause_and_advice(instance, str(error)))
    return Result(Status.UNSUPPORTED, message=str(error))


def with_cause_and_advice(instance: Instance, overflow: str) -> str:
    """The message of a backend for which a linear model's numbers are too large."""
    numbers = _of_linear_models(instance)
    if sum(source.largest_sum + source.cost for source in numbers) > _TOO_SMALL_TO_BLAME:
        worst = max(numbers, key=lambda source: max(source.largest_sum, source.cost))
        overflow = f"with {worst.cause}, {overflow}"
    return f"{overflow}; {_advice(numbers)}"


def _advice(numbers: list[_Numbers]) -> str:
    if sum(source.cost for source in numbers) > _LARGEST_FOR_CP_SAT:
        return "use smaller numbers"
    return "use smaller numbers, or the backend cpsat in its default formulation"


def _of_linear_models(instance: Instance) -> list[_Numbers]:
    return _of_quotas(instance, linear=True) + _of_wards(instance)


def _of_quotas(instance: Instance, *, linear: bool) -> list[_Numbers]:
    """A `linear` model scales a relative miss up, where the ASP encoding divides digit by digit."""
    numbers = []
    for index, quota in enumerate(instance.quotas):
        weight = (quota.weight or 0) if Level.MISSED_WISHES in instance.levels else 0
        largest = cost = 0
        for full in _window_sizes(instance, quota):
            largest = max(largest, full + (quota.most or quota.least or 0))
            for bound, worst in _worst_misses(quota, full) if weight else ():
                digits = worst.bit_length()
                miss = 2**digits - 1
                largest = max(largest, full + miss + bound)
                if quota.relative and miss:
                    largest = max(
                        largest, _HUNDRED_PERCENT * (full + miss) if linear else digits * bound
                    )
                    miss = _HUNDRED_PERCENT * miss // bound + digits
                cost += weight * miss
        numbers.append(_Numbers(quota.label(index), largest, cost))
    return numbers


def _worst_misses(quota: Quota, full: int) -> Iterator[tuple[int, int]]:
    """Each bound, and by how much a window that holds `full` can miss it."""
    if quota.least:
        yield quota.least, quota.least
    if quota.most is not None:
        yield quota.most, max(full - quota.most, 0)


def _of_wards(instance: Instance) -> list[_Numbers]:
    return [_of_ward(instance, ward) for ward in instance.wards]


def _of_ward(instance: Instance, ward: Ward) -> _Numbers:
    full = sum(sum(stay) * _most_in_a_day(instance, name) for name, stay in ward.stays)
    peak = 2 ** full.bit_length() - 1 if Level.PEAK_BEDS in instance.levels else 0
    return _Numbers(f'the ward "{ward.name}"', full + peak + 100 * (ward.beds or 0), peak)


def _most_in_a_day(instance: Instance, specialty: str) -> int:
    rooms = (room for room in instance.rooms if specialty in room.specialties)
    return sum(max((sessions for _, sessions in room.open_days), default=0) for room in rooms)


def _window_sizes(instance: Instance, quota: Quota) -> list[int]:
    sizes: Counter[object] = Counter()
    for day, slot, minutes in chosen_slots(instance, quota):
        window = {"slot": (day, slot), "day": day, "week": day - instance.weekday(day), "all": 0}
        sizes[window[quota.per]] += (
            sum(minutes.values()) if quota.unit == "minutes" else len(minutes)
        )
    return [*sizes.values()]
