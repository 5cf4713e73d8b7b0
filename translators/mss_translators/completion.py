"""A ground ASP program as a linear model, by Clark's completion.

The completion says two things of each atom. If the body of a normal rule for the atom holds, the
atom is true. If the atom is true, the body of some rule for it holds. By Fages' theorem, the models
of the completion are exactly the answer sets if the program is tight. Other programs are refused.

Three things keep the model small. An atom that the constraints decide becomes a constant. An atom
that only renames a literal shares its variable. Aggregates that differ only in their bound share
one integer variable, which counts for them all.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import chain

from mss_translators.ground import Program, Rule, UntranslatableError, Weighted
from mss_translators.linear import Constraint, LinearModel, Sum, Variable

_LONG_BODY = 8  # only a sum with more terms than this gets a variable of its own

# Inside this module, a literal of the model is an integer: variable i is i + 2, and its negation
# is -(i + 2). That leaves 1 and -1 for the constants. Millions of `Sum`s would be too slow.
_TRUE, _FALSE, _FIRST_VARIABLE = 1, -1, 2
_BOOLEAN = Variable(0, 1, range(2))


def complete(program: Program) -> tuple[LinearModel, dict[str, Sum]]:
    """Return the model, and for each shown term an expression that is 1 if it is shown, else 0."""
    _refuse_unless_tight(program)
    completion = _Completion(program)
    shown = {term: completion.any_of(bodies) for term, bodies in program.shown.items()}
    return completion.model, shown


def _refuse_unless_tight(program: Program) -> None:
    needs: dict[int, list[int]] = defaultdict(list)
    """The atoms on which each atom depends positively."""
    for is_choice, head, body, aggregate in program.rules:
        if len(head) > 1 and not is_choice:
            raise UntranslatableError(
                f"the program is disjunctive: one rule has the head {program.describe(head)}"
            )
        if not aggregate:
            needed = [literal for literal in body if literal > 0]
        else:
            # Many rules may share one sum, so the sum gets its own node in the graph. The node's
            # number is negative, to keep it apart from the atoms.
            needed = [node := -id(aggregate.weights)]
            if node not in needs:
                needs[node] = [abs(x) for x, weight in aggregate.weights if x * weight > 0]
        for atom in head if needed else ():
            needs[atom] += needed
    # An atom can be on a cycle only if it both depends on another and is depended on. Most are not,
    # and leaving them out saves most of the time.
    inner = needs.keys() & set(chain.from_iterable(needs.values()))
    try:
        TopologicalSorter({node: inner.intersection(needs[node]) for node in inner}).prepare()
    except CycleError as error:
        atoms = [node for node in error.args[1][1:] if node > 0]
        raise UntranslatableError(
            f"the program is not tight: there is a positive cycle through {program.describe(atoms)}"
        ) from None


class _Completion:
    def __init__(self, program: Program) -> None:
        self.model = LinearModel()
        rules_for: dict[int, list[Rule]] = defaultdict(list)
        constraints = []
        for rule in program.rules:
            for atom in rule.head:
                rules_for[atom].append(rule)
            if not rule.head and not rule.is_choice:
                constraints.append(rule)
        for fact in rules_for.keys() & program.facts:
            del rules_for[fact]
        self._literals = _decided(program.facts, rules_for, constraints)
        """The model's literal for each of the program's, both signs included."""
        self._bounds: dict[int, tuple[Weighted, list[tuple[int, int]]]] = {}
        """For each aggregate's sum, by its `id`: the sum, and a list of (literal, bound).

        Each literal is true exactly when the sum reaches its bound.
        """
        renamings = self._name_the_rest(rules_for)
        for rule in constraints:
            self._equate(_FALSE, rule)
        for atom, rules in rules_for.items():
            if atom not in renamings:
                self._define(self._literals[atom], rules)
        for weights, bounds in self._bounds.values():
            self._state_bounds(weights, bounds)
        self.model.objectives = [
            self._weigh(program.costs[priority]) for priority in sorted(program.costs, reverse=True)
        ]

    def any_of(self, conjunctions: list[list[int]]) -> Sum:
        failing = [-self._all_of(self._conjuncts(body)) for body in conjunctions]
        return _zero_or_one(-self._all_of(failing))

    def _name_the_rest(self, rules_for: dict[int, list[Rule]]) -> set[int]:
        """Give each undecided atom a variable, or the literal that it merely renames.

        Returns the atoms of the second kind, which need no definition.
        """
        literals = self._literals
        renamed = {atom: _renamed_by(rules) for atom, rules in rules_for.items()}
        renamings = set()
        for start in rules_for:
            # Follow the renamings to an atom that has a literal, or that needs a variable.
            atom, path = start, dict[int, int]()
            while atom not in literals and atom not in path:
                path[atom] = renamed.get(atom, 0)
                atom = abs(path[atom]) or atom
            for atom, source in reversed(path.items()):
                if source in literals:
                    renamings.add(atom)
                    literals[atom] = literals[source]
                else:
                    literals[atom] = self._fresh() if atom in rules_for else _FALSE
                literals[-atom] = -literals[atom]
        return renamings

    def _define(self, atom: int, rules: list[Rule]) -> None:
        if len(rules) == 1 and not rules[0].is_choice:
            self._equate(atom, rules[0])
        elif atom == _FALSE:
            for rule in rules:
                if not rule.is_choice:
                    self._equate(_FALSE, rule)
        else:
            bodies = [self._body(rule) for rule in rules]
            self._add_clause([-atom, *bodies])
            for rule, body in zip(rules, bodies, strict=True):
                if not rule.is_choice:
                    self._add_clause([atom, -body])

    def _body(self, rule: Rule) -> int:
        """A literal that is true exactly when the rule's body holds."""
        if not rule.aggregate:
            return self._all_of(self._conjuncts(rule.body))
        self._equate(holds := self._fresh(), rule)
        return holds

    def _equate(self, holds: int, rule: Rule) -> None:
        """Make the literal true exactly when the rule's body holds."""
        if rule.aggregate:
            weights, bound = rule.aggregate
            self._bounds.setdefault(id(weights), (weights, []))[1].append((holds, bound))
        else:
            self._equate_to_all(holds, self._conjuncts(rule.body))

    def _conjuncts(self, body: Sequence[int]) -> list[int]:
        """An atom that no rule defines is false."""
        known = self._literals
        return [known.get(x) or (_FALSE if x > 0 else _TRUE) for x in body]

    def _all_of(self, literals: list[int]) -> int:
        if len(literals) <= 1:
            return literals[0] if literals else _TRUE
        self._equate_to_all(holds := self._fresh(), literals)
        return holds

    def _equate_to_all(self, holds: int, literals: list[int]) -> None:
        self._add_clause([holds, *[-literal for literal in literals]])
        if holds != _FALSE:
            for literal in literals:
                self._add_clause([-holds, literal])

    def _state_bounds(self, body: Weighted, bounds: list[tuple[int, int]]) -> None:
        model, amount = self.model, self._weigh(body)
        low = max((bound for holds, bound in bounds if holds == _TRUE), default=None)
        high = min((bound - 1 for holds, bound in bounds if holds == _FALSE), default=None)
        undecided = [(holds, bound) for holds, bound in bounds if abs(holds) != _TRUE]
        if undecided and len(body) > _LONG_BODY:
            amount = model.named(amount, low, high)
        else:
            model.require(amount, low, high)
        least, most = model.bounds(amount)
        for literal, bound in undecided:  # two big-M constraints for each
            holds = _zero_or_one(literal)
            model.require(amount - max(0, bound - least) * holds, low=least)
            model.require(amount - max(0, most - bound + 1) * holds, high=bound - 1)

    def _weigh(self, body: Iterable[tuple[int, int]]) -> Sum:
        known = self._literals
        return _linear((known.get(x) or (_FALSE if x > 0 else _TRUE), weight) for x, weight in body)

    def _fresh(self) -> int:
        self.model.variables.append(_BOOLEAN)
        return len(self.model.variables) - 1 + _FIRST_VARIABLE

    def _add_clause(self, literals: list[int]) -> None:
        terms: dict[int, int] = {}
        low = 1
        for literal in literals:
            if literal == _TRUE:
                return
            if literal == _FALSE:
                continue
            index, sign = abs(literal) - _FIRST_VARIABLE, 1 if literal > 0 else -1
            if index not in terms:
                terms[index] = sign
                low -= sign < 0
            elif terms[index] != sign:
                return
        if terms:
            self.model.constraints.append(Constraint(terms, low, None))
        else:
            self.model.contradict()


def _decided(
    facts: list[int], rules_for: dict[int, list[Rule]], constraints: list[Rule]
) -> dict[int, int]:
    """Return the literals whose truth follows from the facts and the one-literal constraints.

    This matters because gringo writes a constraint on an aggregate as a one-literal constraint on a
    helper atom. If two deductions conflict, the first is kept, and the completion then has no
    solution.
    """
    decided = dict.fromkeys(facts, _TRUE) | dict.fromkeys([-fact for fact in facts], _FALSE)
    true = [-rule.body[0] for rule in constraints if len(rule.body) == 1]
    for literal in true:  # the list grows during the loop
        rules = rules_for.get(abs(literal))
        if literal in decided or not rules:
            continue
        decided[literal], decided[-literal] = _TRUE, _FALSE
        if literal < 0:
            true += (-rule.body[0] for rule in rules if len(rule.body) == 1 and not rule.is_choice)
        elif len(rules) == 1:
            true += rules[0].body
    return decided


def _renamed_by(rules: list[Rule]) -> int:
    """The literal b, if an atom's only rule is `a :- b.` Otherwise 0, which is no literal."""
    is_choice, _, body, _ = rules[0]
    return body[0] if len(rules) == 1 == len(body) and not is_choice else 0


def _zero_or_one(literal: int) -> Sum:
    if abs(literal) == _TRUE:
        return Sum(constant=int(literal == _TRUE))
    index = abs(literal) - _FIRST_VARIABLE
    return Sum({index: 1}) if literal > 0 else Sum({index: -1}, 1)


def _linear(weighted: Iterable[tuple[int, int]]) -> Sum:
    """Return an expression for the total weight of the true literals among these."""
    terms: dict[int, int] = defaultdict(int)
    constant = 0
    for literal, weight in weighted:
        if abs(literal) != _TRUE:
            terms[abs(literal) - _FIRST_VARIABLE] += weight if literal > 0 else -weight
        if literal == _TRUE or literal < _FALSE:
            constant += weight
    return Sum({index: weight for index, weight in terms.items() if weight}, constant)
