"""Scaling the weights of wishes, so that a missed session costs about the same in any unit."""

from collections import defaultdict
from dataclasses import replace
from statistics import mean

from mss_multi.model import Instance, Quota
from mss_multi.model.quota import HUNDRED_PERCENT, MAX_WEIGHT, chosen_slots


def on_one_scale(instance: Instance) -> tuple[list[Quota], int]:
    """Return the quotas with scaled weights, and what a missed session of weight 1 then costs.

    There are three kinds of wish: in sessions, in minutes, and relative. All weights of one kind
    are multiplied by the same factor, so a relative wish still favours a small specialty.
    """
    kinds = defaultdict(list)
    for quota in instance.quotas:
        if quota.weight:
            kinds[_kind(quota)].append(quota)
    points = {
        kind: mean(_session_points(instance, wish) for wish in wishes)
        for kind, wishes in kinds.items()
    }
    scale = max([1, *points.values()])
    factors = {
        kind: min(round(scale / points[kind]), *(MAX_WEIGHT // (it.weight or 1) for it in wishes))
        for kind, wishes in kinds.items()
    }
    quotas = [
        replace(quota, weight=quota.weight * factors[_kind(quota)]) if quota.weight else quota
        for quota in instance.quotas
    ]
    return quotas, round(scale)


def _kind(wish: Quota) -> str:
    return "relative" if wish.relative else wish.unit


def _session_points(instance: Instance, wish: Quota) -> float:
    """What missing one session of the usual length costs, at a weight of 1."""
    amount: float = 1
    if wish.unit == "minutes":
        wished = set(map(instance.specialty_of, wish.specialties))
        usable = {room.name for room in instance.rooms if wished.intersection(room.specialties)}
        lengths = [
            length
            for _, _, rooms in chosen_slots(instance, wish)
            for room, length in rooms.items()
            if room in usable
        ]
        amount = mean(lengths or [1])
    if wish.relative:
        return HUNDRED_PERCENT * min(1, amount / (wish.least or wish.most or 1))
    return amount
