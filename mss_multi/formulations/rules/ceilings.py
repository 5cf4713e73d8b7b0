"""Ceilings: a limit on the total of a measure's terms."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from mss_multi.formulations.pieces import (
    TERMS,
    HardRule,
    Largest,
    Limit,
    Reach,
    Sessions,
    Total,
    hard_rule,
    hindrances,
)
from mss_multi.model import Instance
from mss_multi.model.catalogue import MEASURES


@hard_rule
class Ceilings(HardRule):
    rules = ("ceiling",)
    reluctance = -1  # loosened first, since the planner is free to choose a ceiling

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        for name, most in sessions.instance.ceilings.items():
            terms = list(TERMS[name](sessions))
            match terms:
                case [term] if isinstance(term.amount, Largest) and term.weight == 1:
                    # A limit on each part links fewer sessions than one limit on the largest.
                    amounts = term.amount.parts
                case []:
                    amounts = []
                case _:
                    weights = [term.weight for term in terms]
                    amounts = [Total([term.amount for term in terms], weights)]
            yield from (Limit(self, amount, most, upper=True, key=name) for amount in amounts)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        for name in dict.fromkeys(limit.key for limit in limits):
            yield f"{name} may be at most {MEASURES[name].figure(instance.ceilings[name])}"

    def leading(self, limits: Sequence[Limit]) -> Sequence[Limit]:
        return [limit for limit in limits if limit.key == limits[0].key]

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        name, least = limits[0].key, reach(Largest([limit.amount for limit in limits]), True)
        figure = MEASURES[name].figure
        return (
            f"with {hindrances(others)}, {name} is at least {figure(least)}, "
            f"and its ceiling is {figure(instance.ceilings[name])}."
        )

    def loosened(self, instance: Instance, steps: Mapping[str, int]) -> Instance:
        raised = {name: most + steps.get(name, 0) for name, most in instance.ceilings.items()}
        return replace(instance, ceilings=raised)

    def advice(self, instance: Instance, steps: Mapping[str, int]) -> Iterator[str]:
        for name, rise in steps.items():
            most, figure = instance.ceilings[name], MEASURES[name].figure
            yield f"raise the ceiling on {name} from {figure(most)} to {figure(most + rise)}"
