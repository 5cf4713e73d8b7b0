"""Ground ASP programs in clingo's intermediate format (aspif): reading one, and writing a model.

We write a linear model directly as a ground program. Writing it as facts and letting clingo ground
rules over them would take longer than solving it.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mss_translators.order import OrderEncoding

Weighted = tuple[tuple[int, int], ...]
"""(literal, weight) pairs. A literal is an atom's number, or its negative for `not`."""


class UntranslatableError(ValueError):
    """The program uses something that its completion would not capture."""


class TooLargeError(UntranslatableError):
    """A number of the model does not fit the solver's integers."""


def check_fits(number: int, bits: int, solver: str) -> None:
    """Raise TooLargeError unless the number fits a signed integer of so many bits."""
    if number >= 2 ** (bits - 1):
        raise TooLargeError(f"a sum of the model does not fit {solver}'s {bits}-bit integers")


class Aggregate(NamedTuple):
    """It holds when the weights of its true literals reach `bound`."""

    weights: Weighted
    bound: int


class Rule(NamedTuple):
    is_choice: bool
    head: Sequence[int]
    body: Sequence[int]
    """The literals that must all hold. Empty if the body is an aggregate."""
    aggregate: Aggregate | None = None


@dataclass
class Program:
    facts: list[int] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    """The rules other than facts. Facts are often half of a program, and need no translation."""
    costs: dict[int, list[tuple[int, int]]] = field(default_factory=lambda: defaultdict(list))
    """The weighted literals of each priority."""
    shown: dict[str, list[list[int]]] = field(default_factory=lambda: defaultdict(list))
    """Each shown term, with the conjunctions that show it."""

    @property
    def defined_atoms(self) -> set[int]:
        return {*self.facts, *(atom for rule in self.rules for atom in rule.head)}

    def describe(self, atoms: Sequence[int]) -> str:
        """List the first few of these atoms for a message, by name if they are shown."""
        shown = ((body, term) for term, bodies in self.shown.items() for body in bodies)
        names = {body[0]: term for body, term in shown if len(body) == 1}
        return ", ".join(names.get(atom, f"atom {atom}") for atom in atoms[:8])


_RULE, _MINIMIZE, _OUTPUT, _EXTERNAL = "1", "2", "4", "5"
_HARMLESS = {"asp", "0", "3", "7", "10"}  # header, end, projection, heuristic, comment
_REFUSED = {"6": "assumptions", "8": "#edge statements", "9": "theory atoms"}
_FREE, _TRUE, _RELEASED = 0, 1, 3
_FACT = re.compile(r"0 1 (\d+) 0 0")


def read_aspif(lines: Iterable[str]) -> Program:
    program = Program()
    externals: dict[int, int] = {}
    bodies: dict[str, Weighted] = {}  # an aggregate repeats one long body under many bounds
    for line in lines:
        kind, _, rest = line.partition(" ")
        if kind == _RULE:
            if fact := _FACT.fullmatch(rest):
                program.facts.append(int(fact[1]))
            else:
                program.rules.append(_rule(rest, bodies))
        elif kind == _MINIMIZE:
            priority, _, *pairs = map(int, rest.split())
            program.costs[priority] += zip(pairs[::2], pairs[1::2], strict=True)
        elif kind == _OUTPUT:
            length, _, tail = rest.encode().partition(b" ")
            condition = tail[int(length) :].split()[1:]
            term = tail[: int(length)].decode()
            program.shown[term].append([*map(int, condition)])
        elif kind == _EXTERNAL:
            atom, value = map(int, rest.split())
            if externals.get(atom) != _RELEASED:  # a released external stays released
                externals[atom] = value
        elif kind not in _HARMLESS:
            what = _REFUSED.get(kind, f"statements of type {kind}")
            raise UntranslatableError(f"the program has {what}, which cannot be translated")
    may_hold = {atom: value for atom, value in externals.items() if value in (_FREE, _TRUE)}
    # Such an external has no reliable meaning. clingo lets its rules decide its value, unless
    # preprocessing happens to remove all of those rules.
    if defined := may_hold and sorted(program.defined_atoms & may_hold.keys()):
        raise UntranslatableError(
            f"the program has a true or free #external that also heads a rule "
            f"({program.describe(defined)}), which cannot be translated"
        )
    program.rules += [Rule(value == _FREE, (atom,), ()) for atom, value in may_hold.items()]
    return program


def _rule(text: str, bodies: dict[str, Weighted]) -> Rule:
    is_choice, size, rest = text.split(" ", 2)
    *head, is_weighted, bound_or_length, rest = f"{rest} ".split(" ", int(size) + 2)
    atoms = [*map(int, head)]
    if is_weighted == "0":
        return Rule(is_choice == "1", atoms, [*map(int, rest.split())])
    if rest not in bodies:
        _, *numbers = map(int, rest.split())
        bodies[rest] = tuple(zip(numbers[::2], numbers[1::2], strict=True))
    return Rule(is_choice == "1", atoms, (), Aggregate(bodies[rest], int(bound_or_length)))


def aspif_text(encoding: OrderEncoding) -> str:
    """Return the encoding as a ground program: a choice rule, constraints and a cost.

    Each true digit appears in an answer as its number.
    """
    atoms = range(1, encoding.variables + 1)
    lines = ["asp 1 0 0", " ".join(map(str, (1, 1, len(atoms), *atoms, 0, 0)))]
    denial = [str(-literal) for literal in (0, *atoms, *(-atom for atom in reversed(atoms)))]
    lines += [  # nearly all clauses have two or three literals, and this is the hot loop
        f"1 0 0 0 3 {denial[clause[0]]} {denial[clause[1]]} {denial[clause[2]]}"
        if len(clause) == 3
        else f"1 0 0 0 2 {denial[clause[0]]} {denial[clause[1]]}"
        if len(clause) == 2
        else f"1 0 0 0 {len(clause)} {' '.join([denial[literal] for literal in clause])}"
        for clause in encoding.clauses
    ]
    lines += (f"1 0 0 1 {bound + 1} {_pairs(weights)}" for weights, bound in encoding.long_sums)
    # The hint becomes #heuristic statements that say which value of an atom to try first.
    lines += (f"7 1 {abs(literal)} {1 if literal > 0 else -1} 0 0" for literal in encoding.hinted())
    if encoding.costs:
        lines.append(f"2 0 {_pairs(encoding.costs)}")
    lines += (f"4 {len(str(digit))} {digit} 1 {digit}" for digit in atoms[: encoding.digits.count])
    return "\n".join([*lines, "0\n"])


def _pairs(weights: dict[int, int]) -> str:
    check_fits(sum(weights.values()), 32, "clingo")
    return " ".join([str(len(weights)), *(f"{x} {weight}" for x, weight in weights.items())])
