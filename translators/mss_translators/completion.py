"""A ground ASP program as a linear model, by Clark's completion.

An atom is true if a normal rule's body for it holds, and only if some rule's body for it does.
By Fages' theorem, those models are the answer sets of a tight program. Others are refused.
"""

from collections import defaultdict

import networkx

from mss_translators.ground import Program, Rule, UntranslatableError, Weighted
from mss_translators.linear import LinearModel, Sum, total

_LONG_BODY = 8  # a longer sum gets one integer variable, which all bounds on it share


def complete(program: Program) -> tuple[LinearModel, dict[str, Sum]]:
    """The model, and for each shown term an expression that is 1 when it is shown, else 0."""
    _refuse_unless_tight(program)
    completion = _Completion(program)
    shown = {term: completion.any_of(bodies) for term, bodies in program.shown.items()}
    return completion.model, shown


def _refuse_unless_tight(program: Program) -> None:
    graph: networkx.DiGraph[object] = networkx.DiGraph()
    for rule in program.rules:
        if len(rule.head) > 1 and not rule.is_choice:
            raise UntranslatableError(
                f"the program is disjunctive: one rule has the head {program.describe(rule.head)}"
            )
        # Through a node for the body, so that a body shared by many rules is entered once.
        body = ("body", id(rule.body))
        if rule.head and body not in graph:
            graph.add_edges_from((body, abs(x)) for x, weight in rule.body if x * weight > 0)
        graph.add_edges_from((atom, body) for atom in rule.head)
    if not networkx.is_directed_acyclic_graph(graph):
        component = next(
            nodes for nodes in networkx.strongly_connected_components(graph) if len(nodes) > 1
        )
        cycle = [edge[0] for edge in networkx.find_cycle(graph.subgraph(component))]
        atoms = [node for node in cycle if isinstance(node, int)]
        raise UntranslatableError(
            f"the program is not tight: there is a positive cycle through {program.describe(atoms)}"
        )


class _Completion:
    def __init__(self, program: Program) -> None:
        self.model = model = LinearModel()
        self._sums: dict[int, Sum] = {}
        rules_for: dict[int, list[Rule]] = defaultdict(list)
        for rule in program.rules:
            for atom in rule.head:
                rules_for[atom].append(rule)
        self._atoms = {
            atom: Sum(constant=1) if any(map(_is_fact, rules)) else model.boolean()
            for atom, rules in rules_for.items()
        }
        for rule in program.rules:
            if not rule.head and not rule.is_choice:
                model.require(self._sum(rule.body), high=rule.bound - 1)
        for atom, rules in rules_for.items():
            self._define(self._atoms[atom], rules)
        model.objectives = [
            self._weigh(tuple(program.costs[priority]))
            for priority in sorted(program.costs, reverse=True)
        ]

    def any_of(self, conjunctions: list[Weighted]) -> Sum:
        holding = [self._reaches(self._weigh(body), len(body)) for body in conjunctions]
        return self._reaches(total(holding), 1)

    def _define(self, atom: Sum, rules: list[Rule]) -> None:
        if len(rules) == 1 and not rules[0].is_choice:
            self._reify(atom, self._sum(rules[0].body), rules[0].bound)
            return
        bodies = [self._reaches(self._sum(rule.body), rule.bound) for rule in rules]
        self.model.require(total(bodies) - atom, low=0)
        for rule, body in zip(rules, bodies, strict=True):
            if not rule.is_choice:
                self.model.require(atom - body, low=0)

    def _weigh(self, body: Weighted) -> Sum:
        atoms, false = self._atoms, Sum()
        return total(
            weight * (atoms.get(x, false) if x > 0 else 1 - atoms.get(-x, false))
            for x, weight in body
        )

    def _sum(self, body: Weighted) -> Sum:
        if len(body) <= _LONG_BODY:
            return self._weigh(body)
        if id(body) not in self._sums:
            self._sums[id(body)] = self.model.named(self._weigh(body))
        return self._sums[id(body)]

    def _reaches(self, amount: Sum, bound: int) -> Sum:
        """An expression that is 1 if amount >= bound, and 0 if not."""
        least, most = self.model.bounds(amount)
        if least >= bound or most < bound:
            return Sum(constant=int(least >= bound))
        if (least, most) == (0, 1):
            return amount
        holds = self.model.boolean()
        self._reify(holds, amount, bound)
        return holds

    def _reify(self, holds: Sum, amount: Sum, bound: int) -> None:
        """Big-M constraints, by which `holds` is 1 exactly when amount >= bound."""
        least, most = self.model.bounds(amount)
        self.model.require(amount - max(0, bound - least) * holds, low=least)
        self.model.require(amount - max(0, most - bound + 1) * holds, high=bound - 1)


def _is_fact(rule: Rule) -> bool:
    return not rule.is_choice and not rule.body and rule.bound <= 0
