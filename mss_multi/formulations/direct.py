"""The `direct` formulation: one Boolean for each session and specialty, as in the paper."""

from collections import defaultdict
from collections.abc import Iterator

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.demands import demands_of, share_cost, tie_share
from mss_multi.formulations.groups import Group, GroupedModel
from mss_multi.model import Instance, Level, Repair

Choice = dict[str, Sum]
"""For one session, whether each allowed specialty has it."""
RoomDays = dict[tuple[str, int], list[Choice]]


def direct_model(instance: Instance) -> GroupedModel:
    model = LinearModel()
    room_days: RoomDays = defaultdict(list)
    by_specialty = defaultdict(list)
    for room, day, _ in instance.sessions():
        choice = {name: model.boolean() for name in room.specialties}
        model.require(total(choice.values()), 1, 1)
        room_days[room.name, day].append(choice)
        for name, chosen in choice.items():
            by_specialty[name].append((day, chosen))

    shares = {demand: model.among(demand.shares()) for demand in demands_of(instance)}
    for demand, share in shares.items():
        held = (chosen for day, chosen in by_specialty[demand.specialty] if day in demand.period)
        count = model.named(total(held), demand.fewest(demand.low), demand.most(demand.high))
        tie_share(model, demand, share, count)

    if instance.repair:
        costs = {Level.CHANGES: _add_repair(model, room_days, instance.repair)}
    elif instance.needs:
        costs = {
            Level.SPLIT_DAYS: total(_split_days(model, room_days)),
            Level.WEEKLY_CHANGES: total(_weekly_changes(model, room_days)),
        }
    else:
        costs = {}
    model.objectives = [
        costs[level] if level in costs else share_cost(model, level, shares)
        for level in instance.levels
    ]

    groups = [
        Group([(room, day, slot)], choice)
        for (room, day), choices in room_days.items()
        for slot, choice in enumerate(choices, 1)
    ]
    return GroupedModel(model, groups)


def _split_days(model: LinearModel, room_days: RoomDays) -> Iterator[Sum]:
    for first, *others in room_days.values():
        yield model.at_least(Sum(), *(first[name] - it[name] for it in others for name in first))


def _weekly_changes(model: LinearModel, room_days: RoomDays) -> Iterator[Sum]:
    for (room, day), choices in room_days.items():
        if later := room_days.get((room, day + 7)):
            dropped = (
                chosen - total(then[name] for then in later)
                for choice in choices
                for name, chosen in choice.items()
            )
            yield model.at_least(Sum(), *dropped)


def _add_repair(model: LinearModel, room_days: RoomDays, repair: Repair) -> Sum:
    """Add the frozen days and the caps, and return the number of changed sessions."""
    changes = []
    for room, day, slot, former in repair.in_force:
        choices = room_days.get((room, day), [])
        if 1 <= slot <= len(choices):
            changes.append(1 - choices[slot - 1].get(former, Sum()))
            if day in repair.frozen_days:
                model.require(changes[-1], high=0)
    for cap in repair.caps:
        appearances = (
            model.at_least(*(choice.get(cap.specialty, Sum()) for choice in choices))
            for (_, day), choices in room_days.items()
            if day in cap.period
        )
        model.require(total(appearances), high=cap.room_days)
    return total(changes)
