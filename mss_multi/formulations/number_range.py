"""Finds numbers too large for a solver, and names the quota, ward or goal that causes them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mss_translators.ground import TooLargeError, UntranslatableError

from mss_multi.model import Blend, Instance, Level, Quota, Result, Status
from mss_multi.model.catalogue import MEASURES, measures_in, weights_of
from mss_multi.model.quota import HUNDRED_PERCENT, Window, chosen_slots
from mss_multi.model.room import MAX_MINUTES
from mss_multi.model.ward import Ward

_LARGEST_FOR_CLINGO = 2**31 - 1
# CP-SAT's limit; no linear backend has a higher one
_LARGEST_COST = 2**62 - 1
_TOO_SMALL_TO_BLAME = 2**26  # smaller numbers never grow to 31 bits in any formulation


class _Numbers(NamedTuple):
    """How large the numbers of one quota, ward or weight can get."""

    cause: str
    largest_sum: int
    cost: int


class _Group(NamedTuple):
    """Sources whose costs add up, in a level or under a ceiling.

    `costs` and `sums` are the words that messages use for their numbers.
    """

    sources: Sequence[_Numbers]
    costs: str
    sums: str = "the amounts"

    @property
    def cost(self) -> int:
        return sum(source.cost for source in self.sources)

    @property
    def costliest(self) -> str:
        return max(self.sources, key=lambda source: source.cost).cause


def check_number_range(instance: Instance) -> None:
    """Raise UntranslatableError if the ASP encoding could pass 32 bits, where clingo wraps."""
    for group in _groups(instance, linear=False):
        if group.cost > _LARGEST_FOR_CLINGO:
            cause, what = group.costliest, group.costs
        elif any(source.largest_sum > _LARGEST_FOR_CLINGO for source in group.sources):
            cause = max(group.sources, key=lambda source: source.largest_sum).cause
            what = group.sums
        else:
            continue
        raise UntranslatableError(
            f"with {cause}, {what} could pass {_LARGEST_FOR_CLINGO:,}, "
            f"where clingo's integers end; {_advice(_groups(instance, linear=True))}"
        )


def check_cost_range(instance: Instance) -> None:
    """Raise UntranslatableError if a level, or a measure with a ceiling, could pass 62 bits."""
    if 2 * _rough_cost(instance) <= _LARGEST_COST:
        return
    for group in _groups(instance, linear=True):
        if group.cost > _LARGEST_COST:
            raise UntranslatableError(
                f"with {group.costliest}, {group.costs} could pass {_LARGEST_COST:,}, "
                "where the solvers' integers end; use smaller numbers"
            )


def _rough_cost(instance: Instance) -> int:
    """A quick overestimate of what wishes and wards can cost. No other measure nears 62 bits."""
    wishes = sum(
        (quota.weight or 0)
        * ((quota.least or 0) + MAX_MINUTES)
        * (HUNDRED_PERCENT if quota.relative else 1)
        for quota in instance.quotas
    )
    loads = sum(sum(stay) for ward in instance.wards for _, stay in ward.stays)
    weights = (weight for level in instance.levels for weight in weights_of(level).values())
    return 2 * instance.session_count * (wishes + loads) * max(weights, default=1)


def declined(instance: Instance, error: UntranslatableError) -> Result:
    if isinstance(error, TooLargeError):
        return Result(Status.UNSUPPORTED, message=with_cause_and_advice(instance, str(error)))
    return Result(Status.UNSUPPORTED, message=str(error))


def with_cause_and_advice(instance: Instance, overflow: str) -> str:
    """The message of a backend for which a linear model's numbers are too large."""
    groups = _groups(instance, linear=True)
    numbers = [source for group in groups for source in group.sources]
    if sum(source.largest_sum + source.cost for source in numbers) > _TOO_SMALL_TO_BLAME:
        worst = max(numbers, key=lambda source: max(source.largest_sum, source.cost))
        overflow = f"with {worst.cause}, {overflow}"
    return f"{overflow}; {_advice(groups)}"


def _advice(groups: Sequence[_Group]) -> str:
    if any(group.cost > _LARGEST_COST for group in groups):
        return "use smaller numbers"
    return "use smaller numbers, or the backend cpsat in its default formulation"


def _groups(instance: Instance, *, linear: bool) -> list[_Group]:
    """The instance's large numbers, grouped by the cost to which they add.

    They depend on `linear`: a linear model multiplies to get a percentage, while the ASP encoding
    divides bit by bit, with smaller numbers.
    """
    measured = {measure.name for measure in measures_in(instance)}
    quotas = [
        _of_quota(instance, index, priced=Level.MISSED_WISHES in measured, linear=linear)
        for index in range(len(instance.quotas))
    ]
    wards = [_of_ward(instance, ward, Level.PEAK_BEDS in measured) for ward in instance.wards]
    of_measure: dict[str, _Group] = {
        Level.MISSED_WISHES: _Group(quotas, "the cost of the wishes"),
        Level.PEAK_BEDS: _Group(wards, "the hundredths of a bed", "the hundredths of a bed"),
    }
    groups = [*of_measure.values()]
    if Level.WORST_SHORTFALL in measured:
        shortfalls = [*_of_shortfalls(instance, linear=linear)]
        groups.append(_Group(shortfalls, "the worst shortfall", "the sums of the worst shortfall"))
    for place, level in enumerate(instance.levels, 1):
        if isinstance(level, Blend):
            parts = [_of_weight(instance, *part, of_measure.get(part[0])) for part in level.items()]
            named = [part._replace(cause=f"{part.cause} in goal {place}") for part in parts]
            groups.append(_Group(named, "the weighted cost"))
    return groups


def _of_weight(instance: Instance, name: str, weight: int, group: _Group | None) -> _Numbers:
    cause = f'the weight {weight:,} of "{name}"'
    if group:
        return _Numbers(f"{group.costliest} and {cause}", 0, weight * group.cost)
    return _Numbers(cause, 0, weight * MEASURES[name].most(instance))


def _of_quota(instance: Instance, index: int, *, priced: bool, linear: bool) -> _Numbers:
    quota, largest, cost = instance.quotas[index], 0, 0
    weight = (quota.weight or 0) if priced else 0
    for full in _window_sizes(instance, quota):
        largest = max(largest, full + (quota.most or quota.least or 0))
        for bound, worst in _worst_misses(quota, full) if weight else ():
            digits, miss = worst.bit_length(), _all_digits(worst)
            largest = max(largest, full + miss + bound)
            if quota.relative and miss:
                scaled = HUNDRED_PERCENT * (full + miss) if linear else digits * bound
                largest = max(largest, scaled)
                miss = HUNDRED_PERCENT * miss // bound + digits
            cost += weight * miss
    return _Numbers(quota.label(index), largest, cost)


def _of_shortfalls(instance: Instance, *, linear: bool) -> Iterator[_Numbers]:
    """The numbers of each specialty and unit, named after the wish that adds the most."""
    sums: dict[object, dict[str, int]] = defaultdict(dict)
    for index, quota in enumerate(instance.quotas):
        if quota.is_own_minimum and quota.least:
            sizes = _window_sizes(instance, quota)
            misses = len(sizes) * _all_digits(quota.least)
            largest = 100 * misses if linear else misses + max(sizes, default=0) + quota.least
            sums[quota.specialties, quota.unit][quota.label(index)] = largest
    for own in sums.values():
        yield _Numbers(max(own, key=own.__getitem__), sum(own.values()), 0)


def _all_digits(number: int) -> int:
    """The largest number that has as many binary digits as this one."""
    return (1 << number.bit_length()) - 1


def _worst_misses(quota: Quota, full: int) -> Iterator[tuple[int, int]]:
    """Each bound of the quota, with its largest possible miss in a window of size `full`."""
    if quota.least:
        yield quota.least, quota.least
    if quota.most is not None:
        yield quota.most, max(full - quota.most, 0)


def _of_ward(instance: Instance, ward: Ward, levelled: bool) -> _Numbers:
    full = sum(sum(stay) * _most_in_a_day(instance, name) for name, stay in ward.stays)
    peak = _all_digits(full) if levelled else 0
    return _Numbers(f'the ward "{ward.name}"', full + peak + 100 * (ward.beds or 0), peak)


def _most_in_a_day(instance: Instance, name: str) -> int:
    rooms = (room for room in instance.rooms if instance.specialty_of(name) in room.specialties)
    return sum(max((sessions for _, sessions in room.open_days), default=0) for room in rooms)


def _window_sizes(instance: Instance, quota: Quota) -> list[int]:
    sizes: Counter[Window] = Counter()
    for day, slot, minutes in chosen_slots(instance, quota):
        size = sum(minutes.values()) if quota.unit == "minutes" else len(minutes)
        sizes[Window.of(instance, quota, day, slot)] += size
    return [*sizes.values()]
