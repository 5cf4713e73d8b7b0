"""An instance as one model: with the finest grouping, which is `direct`, or the coarsest."""

from itertools import chain

from mss_translators.linear import total

from mss_multi.formulations.grouping import Grouping, Pool
from mss_multi.formulations.groups import Group, GroupedModel
from mss_multi.formulations.pieces import Charge, Limit, Sessions
from mss_multi.formulations.problem import charges_of, limits_of, narrowed, whole
from mss_multi.model import Instance


def direct_model(instance: Instance) -> GroupedModel:
    """One Boolean for each session and specialty, as in the paper."""
    sessions = Sessions(instance)
    pools = [Pool([(session,)], allowed) for session, allowed in enumerate(sessions.allowed)]
    return _model(sessions, pools, limits_of(sessions), charges_of(sessions))


def pooled_model(instance: Instance) -> GroupedModel:
    sessions = Sessions(instance)
    allowed, limits = narrowed(sessions, limits_of(sessions))
    levels = charges_of(sessions)
    part = whole(sessions, chain(limits, *levels))
    return _model(sessions, part.pools(part.singles(), allowed), limits, levels)


def _model(
    sessions: Sessions, pools: list[Pool], limits: list[Limit], levels: list[list[Charge]]
) -> GroupedModel:
    grouping = Grouping(pools, [""] * len(sessions.places))
    grouping.model.hurried = False
    grouping.state(limits)
    grouping.model.objectives = [total(it.cost(grouping) for it in charges) for charges in levels]
    groups = [
        Group(sorted(sessions.places[session] for (session,) in pool.blocks), counts)
        for pool, counts in zip(pools, grouping.counts, strict=True)
    ]
    return GroupedModel(grouping.finish(), groups)
