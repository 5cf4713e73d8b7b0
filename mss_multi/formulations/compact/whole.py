"""The targets problem as one model of counts, for export: no budget, and no cuts to come."""

from mss_translators.linear import LinearModel, total

from mss_multi.formulations.compact.layout import columns_of
from mss_multi.formulations.compact.parts import split
from mss_multi.formulations.compact.search import add_part, seeded_bounds
from mss_multi.formulations.demands import demands_of
from mss_multi.formulations.groups import Group, GroupedModel
from mss_multi.model import Instance


def counts_model(instance: Instance) -> GroupedModel:
    model, groups = LinearModel(), []
    for part in split(instance, demands_of(instance)):
        bounds = seeded_bounds(part)
        counts = add_part(model, part, instance.levels, bounds, bounds.ceiling(), 0).counts
        assert counts
        for pool, columns in columns_of(part).items():
            sessions = [session for key in sorted(columns) for session in columns[key]]
            groups.append(Group(sessions, counts.gains[pool]))
    model.objectives = [total(model.objectives)]
    return GroupedModel(model, groups)
