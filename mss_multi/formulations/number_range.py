"""Whether the ASP encoding's numbers fit clingo's integers, which wrap without a word."""

from collections import Counter

from mss_translators.ground import UntranslatableError

from mss_multi.model import Instance, Level, Quota
from mss_multi.model.quota import chosen_slots

_LARGEST = 2**31 - 1


def check_number_range(instance: Instance) -> None:
    """Raise UntranslatableError if a sum or a cost could pass 32 bits."""
    _check_quotas(instance)
    _check_wards(instance)


def _check_quotas(instance: Instance) -> None:
    cost = 0
    for index, quota in enumerate(instance.quotas):
        for full in _window_sizes(instance, quota):
            sums = [full + (quota.most or quota.least or 0)]
            if quota.weight and Level.MISSED_WISHES in instance.levels:
                over = 0 if quota.most is None else max(full - quota.most, 0)
                for bound, worst in (quota.least or 0, quota.least or 0), (quota.most or 0, over):
                    digits = worst.bit_length()
                    miss = 2**digits - 1
                    sums.append(full + miss + bound)
                    if quota.relative and miss:
                        sums.append(digits * bound)
                        miss = 10_000 * miss // bound + digits
                    cost += quota.weight * miss
            if max(sums) > _LARGEST or cost > _LARGEST:
                what = "the cost of the wishes" if cost > _LARGEST else "the amounts"
                raise _too_large(quota.label(index), what)


def _check_wards(instance: Instance) -> None:
    peaks = 0
    for ward in instance.wards:
        full = sum(sum(stay) * _most_in_a_day(instance, name) for name, stay in ward.stays)
        peak = 2 ** full.bit_length() - 1 if Level.PEAK_BEDS in instance.levels else 0
        peaks += peak
        if max(full + peak + 100 * (ward.beds or 0), peaks) > _LARGEST:
            raise _too_large(f'the ward "{ward.name}"', "the hundredths of a bed")


def _most_in_a_day(instance: Instance, specialty: str) -> int:
    rooms = (room for room in instance.rooms if specialty in room.specialties)
    return sum(max((sessions for _, sessions in it.open_days), default=0) for it in rooms)


def _too_large(cause: str, what: str) -> UntranslatableError:
    return UntranslatableError(
        f"with {cause}, {what} could pass {_LARGEST:,}, where clingo's integers end; "
        "use smaller numbers, or the compact formulation"
    )


def _window_sizes(instance: Instance, quota: Quota) -> list[int]:
    sizes: Counter[object] = Counter()
    for day, slot, minutes in chosen_slots(instance, quota):
        window = {"slot": (day, slot), "day": day, "week": day - instance.weekday(day), "all": 0}
        sizes[window[quota.per]] += (
            sum(minutes.values()) if quota.unit == "minutes" else len(minutes)
        )
    return [*sizes.values()]
