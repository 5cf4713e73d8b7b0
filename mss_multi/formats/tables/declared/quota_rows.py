"""What the tables that become quotas share."""

from collections.abc import Collection, Iterable
from functools import partial
from typing import Any

from mss_multi.formats.tables import values
from mss_multi.formats.tables.draft import Draft, Entry
from mss_multi.formats.tables.layouts import Column
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.model import InputError, Instance, Quota
from mss_multi.model.quota import MAX_WEIGHT, chosen_slots

WEIGHT_ADVICE = "With a Weight (1 or more) a row is a wish; without, it must hold."


def _weight(_: Draft, value: Value) -> int | None:
    if fold(str(value)) == "must":
        return None
    if values.number(value) is None or not 1 <= values.whole(value) <= MAX_WEIGHT:
        raise InputError(
            f"expected a weight from 1 to {MAX_WEIGHT:,} for a wish, or an empty cell for a must, "
            f"and found {values.shown(value)}"
        )
    return values.whole(value)


WEIGHT = Column("Weight", _weight, ("Wish", "Wish weight"))


def add_quotas(
    draft: Draft,
    entry: Entry,
    specialties: Collection[str] | None,
    parts: Iterable[dict[str, Any]] = ({},),
    **shared: Any,
) -> None:
    """A row's quotas: one for each part, which holds the fields that differ between them."""
    shared = {"note": entry.note, "place": entry.place, "weight": entry[WEIGHT], **shared}
    if not entry.sound:
        if shared["weight"] and draft.declared:  # a stand-in, so that no goal lacks its wishes
            draft.quotas.append(Quota(draft.declared, least=0, weight=1))
        return
    try:
        quotas = [Quota(specialties or (), **{**shared, **part}) for part in parts]
    except InputError as error:
        entry.fault(None, str(error))
        return
    if len(quotas) > 1:  # only a row that selects nothing at all is worth a warning
        quotas = [quota for quota in quotas if _selects(draft, quota)] or quotas[:1]
    draft.quotas += quotas
    if shared.get("unit") == "minutes":
        draft.checks.append((entry.row.at(0).place, partial(_check_lengths, quotas)))


def _selects(draft: Draft, quota: Quota) -> bool:
    return any(
        quota.slots is None or slot in quota.slots
        for room in (draft.open if quota.rooms is None else quota.rooms)
        for day in (draft.within_plan() if quota.days is None else quota.days)
        for slot in draft.open.get(room, {}).get(day, ())
    )


def _check_lengths(quotas: Iterable[Quota], instance: Instance) -> None:
    for quota in quotas:
        for day, _, minutes in chosen_slots(instance, quota):
            if lacking := [room for room, length in minutes.items() if not length]:
                raise InputError(
                    f'it counts time, but "{min(lacking)}" has no length on '
                    f"{instance.describe(day)}; give it one in Lengths"
                )
