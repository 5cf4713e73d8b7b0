"""Grounds an ASP file to get its facts.

clingo runs in a child process, because some inputs make it abort or use up all memory.
"""

import operator
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from itertools import product
from math import fmod
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from mss_multi.formats.asp.source import INTEGERS_END, LARGEST_NUMBER, STRING, Source
from mss_multi.isolation import WARM
from mss_multi.model import MAX_SESSIONS, InputError

if TYPE_CHECKING:
    import clingo
    from clingo.ast import AST

Signature = tuple[str, int]

MOST_MEGABYTES = 800
_SECONDS = 20
_BYTES_A_SECOND = 250_000  # a long file gets more time
_PLACE = re.compile(r"<block>:(\d+):[\d:-]+ (?:(?:error|info|warning|note): )?")

# Reading a million atoms one by one from Python is slow, so clingo finds their runs of days.
_RUNS = """
_first(R,N,D) :- sessionN(R,N,D), 0 < D, D < 2147483647, not sessionN(R,N,D-1).
_last(R,N,D)  :- sessionN(R,N,D), 0 < D, D < 2147483647, not sessionN(R,N,D+1).
_stray(R,N,D) :- sessionN(R,N,D), D <= 0.
_stray(R,N,D) :- sessionN(R,N,D), D >= 2147483647.
"""


class Word(NamedTuple):
    """A term that is not a number."""

    text: str
    quoted: bool


Term = int | Word


@dataclass
class Facts:
    rows: dict[Signature, list[tuple[Term, ...]]] = field(default_factory=dict)
    """The arguments of each wanted predicate. Those of sessionN are (room, N, first, last)."""
    signatures: set[Signature] = field(default_factory=set)
    """Every predicate that has an atom."""
    constants: dict[str, Term] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    @property
    def format(self) -> int:
        stated = self.rows.get(("mssFormat", 1), [])
        return max((version for (version,) in stated if isinstance(version, int)), default=1)


def ground(source: Source, wanted: Mapping[Signature, int], constants: Mapping[str, str]) -> Facts:
    """Ground the source, and return the facts of the `wanted` predicates.

    `wanted` gives the format version that introduced each predicate. A predicate is skipped if the
    file states an earlier version.
    """
    return _in_child(source, partial(_ground, source, dict(wanted), dict(constants)))


def check_program(source: Source) -> None:
    """Refuse a program with a syntax error or an unsafe variable, without grounding it."""
    _in_child(source, partial(_check, source))


def _in_child(source: Source, task: Callable[..., Facts]) -> Facts:
    seconds = _SECONDS + len(source.text) / _BYTES_A_SECOND
    with WARM.borrow("clingo", _prepare) as sandbox:
        ending = sandbox.call(task, seconds=seconds, megabytes=MOST_MEGABYTES)
    if isinstance(ending.value, Facts) and ending.kind == "returned":
        return ending.value
    if ending.bad_input:
        raise InputError(ending.message)
    cause = {
        "timeout": f"it is too large: grounding takes over {seconds:.0f} s",
        "memout": f"it is too large: grounding takes over {MOST_MEGABYTES} MB",
    }.get(ending.kind, f"clingo cannot evaluate it ({ending.message})")
    raise InputError(f"{source.path}: {cause}")


def _prepare() -> None:
    import_module("clingo")


def _control(
    source: Source, constants: dict[str, str], facts: Facts, parts: list[str]
) -> "clingo.Control":
    import clingo

    errors: list[str] = []

    def log(code: clingo.MessageCode, message: str) -> None:
        placed = " ".join(_PLACE.sub(lambda m: source.place(int(m[1])) + ": ", message).split())
        if code is clingo.MessageCode.RuntimeError:
            errors.append(placed[:400])
        elif code is clingo.MessageCode.OperationUndefined:
            facts.remarks.append(f"{placed[:200]}, so clingo drops the fact")

    try:
        options = [f"--const={name}={value}" for name, value in constants.items()]
        control = clingo.Control(options, logger=log, message_limit=1000)
        control.add(source.text)
        control.ground([(part, []) for part in parts])
    except RuntimeError as error:
        raise InputError(errors[0] if errors else f"{source.path}: {error}") from None
    return control


def _check(source: Source, *_: Any) -> Facts:
    _control(source, {}, facts := Facts(), [])
    return facts


def _ground(
    source: Source, wanted: dict[Signature, int], constants: dict[str, str], *_: Any
) -> Facts:
    control = _control(source, constants, facts := Facts(), ["base"])
    _check_arithmetic(source, constants, control)
    if control.is_conflicting:
        raise InputError(f"{source.path}: the facts violate one of the file's own constraints")

    atoms = control.symbolic_atoms
    for name, arity, positive in atoms.signatures:
        if positive and next(iter(atoms.by_signature(name, arity)), None):
            facts.signatures.add((name, arity))
    for name in ("s_max", "max_session", "s_count"):
        if (value := control.get_const(name)) is not None:
            facts.constants[name] = _term(value)
    try:
        for signature in sorted(wanted, key=wanted.__getitem__):
            if wanted[signature] > max(facts.format, 1):
                break
            reader = _session_runs if signature == ("sessionN", 3) else _rows
            facts.rows[signature] = reader(control, signature)
    except InputError as error:
        raise InputError(f"{source.path}: {error}") from None
    return facts


def _rows(control: "clingo.Control", signature: Signature) -> list[tuple[Term, ...]]:
    rows = []
    terms: dict[clingo.Symbol, Term] = {}
    for atom in control.symbolic_atoms.by_signature(*signature):
        if not atom.is_fact:
            raise InputError(
                f"a fact of {signature[0]} depends on a choice; an instance must settle every fact"
            )
        arguments = atom.symbol.arguments
        rows.append(
            tuple(
                terms.get(symbol) or terms.setdefault(symbol, _term(symbol)) for symbol in arguments
            )
        )
        if len(rows) > MAX_SESSIONS:
            raise InputError(f"there are more than {MAX_SESSIONS:,} facts of {signature[0]}")
    return rows


def _session_runs(control: "clingo.Control", signature: Signature) -> list[tuple[Term, ...]]:
    if signature not in {(name, arity) for name, arity, _ in control.symbolic_atoms.signatures}:
        return []
    control.add("runs", [], _RUNS)
    control.ground([("runs", [])])
    try:
        strays, firsts, lasts = (
            _rows(control, (name, 3)) for name in ("_stray", "_first", "_last")
        )
    except InputError:
        # Raise the same error, but with the predicate's name that the user wrote.
        _rows(control, signature)
        raise
    if strays:
        return [(*stray, stray[2]) for stray in strays]

    def order(row: tuple[Term, ...]) -> tuple[str, Term]:
        return str(row[:2]), row[2]

    pairs = zip(sorted(firsts, key=order), sorted(lasts, key=order), strict=True)
    return [(*first, last[2]) for first, last in pairs]


def _term(symbol: "clingo.Symbol") -> Term:
    kind = symbol.type.name
    if kind == "Number":
        return symbol.number
    return Word(symbol.string, True) if kind == "String" else Word(str(symbol), False)


# Walking the syntax tree from Python is slow. So it is done only if the text has a product, a
# power, or a number that is long or not decimal. Sums of short numbers stay in range.
_MAY_OVERFLOW = re.compile(r"\*|\d{8}|0[xob]")
_OPERATIONS: dict[str, Callable[[int, int], int]] = {
    "Plus": operator.add,
    "Minus": operator.sub,
    "Multiplication": operator.mul,
    "Division": lambda a, b: int(a / b),
    "Modulo": lambda a, b: int(fmod(a, b)),
    "Power": lambda a, b: a ** min(b, 64 + b % 2) if b >= 0 else 0,
    "And": operator.and_,
    "Or": operator.or_,
    "XOr": operator.xor,
}
_SIGNS: dict[str, Callable[[int], int]] = {
    "Minus": operator.neg,
    "Absolute": abs,
    "Negation": operator.invert,
}


def _check_arithmetic(
    source: Source, constants: Mapping[str, str], control: "clingo.Control"
) -> None:
    """Refuse a term whose value does not fit into clingo's integers.

    clingo's arithmetic wraps around silently at 32 bits. So terms of numbers, constants, intervals
    and pools are worked out again, exactly. Terms with variables cannot be checked.

    `control` must already hold the source, with `constants` in place of the source's own values.
    """
    given = Source(source.path)
    for name, value in constants.items():
        given.add(Path(f"{source.path} with --const {name}"), f"#const {name}={value}.")
    if _MAY_OVERFLOW.search(re.sub(STRING, "", source.text + given.text)):
        _Terms(given, control).check(overridden={})
        _Terms(source, control).check(overridden=constants)


class _Terms:
    def __init__(self, source: Source, control: "clingo.Control") -> None:
        self._source, self._control = source, control

    def check(self, overridden: Mapping[str, str]) -> None:
        from clingo.ast import ASTType, parse_string

        def visit(statement: "AST") -> None:
            unused = statement.ast_type is ASTType.Definition and statement.name in overridden
            if not unused and re.search(r"[*+]|(?<!:)-", str(statement)):
                self._values(statement)

        parse_string(self._source.text, visit, logger=lambda *_: None)

    def _values(self, node: "AST") -> set[int]:
        """The least and the greatest number that the term is known to take."""
        values = self._some_values(node)
        if not all(-LARGEST_NUMBER - 1 <= value <= LARGEST_NUMBER for value in values):
            place = self._source.place(node.location.begin.line)
            raise InputError(f"{place}: {str(node)[:80]} is too large: {INTEGERS_END}")
        return {min(values), max(values)} if values else values

    def _some_values(self, node: "AST") -> set[int]:
        from clingo.ast import AST, BinaryOperator, UnaryOperator

        kind, values = node.ast_type.name, set[int]()
        if kind == "SymbolicTerm":
            symbol = node.symbol
            if symbol.type.name == "Function":
                symbol = self._control.get_const(symbol.name)
            return (
                {symbol.number} if symbol is not None and symbol.type.name == "Number" else values
            )
        if kind == "UnaryOperation":
            sign = _SIGNS[UnaryOperator(node.operator_type).name]
            return set(map(sign, self._values(node.argument)))
        if kind == "BinaryOperation":
            operation = _OPERATIONS[BinaryOperator(node.operator_type).name]
            for pair in product(self._values(node.left), self._values(node.right)):
                with suppress(ZeroDivisionError, ValueError):  # clingo warns of these itself
                    values.add(operation(*pair))
            return values
        for key in node.child_keys:
            children = getattr(node, key)
            for child in [children] if isinstance(children, AST) else children or ():
                values |= self._values(child)
        return values if kind in ("Interval", "Pool") else set()
