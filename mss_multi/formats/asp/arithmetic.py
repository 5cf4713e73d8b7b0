"""Arithmetic that passes 32 bits, where clingo wraps around without a word.

Terms of numbers, constants, intervals and pools are worked out again, exactly. The values of
variables are known only inside the grounder, so terms with those are not.
"""

import operator
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from itertools import product
from math import fmod
from pathlib import Path
from typing import TYPE_CHECKING

from mss_multi.formats.asp.source import INTEGERS_END, LARGEST_NUMBER, STRING, Source
from mss_multi.model import InputError

if TYPE_CHECKING:
    from clingo import Control
    from clingo.ast import AST

# Walking the syntax from Python is slow, and short numbers do not add up to so much.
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


def check_arithmetic(source: Source, constants: Mapping[str, str], control: "Control") -> None:
    """`control` has the source, with these constants in place of its own."""
    given = Source(source.path)
    for name, value in constants.items():
        given.add(Path(f"{source.path} with --const {name}"), f"#const {name}={value}.")
    if _MAY_OVERFLOW.search(re.sub(STRING, "", source.text + given.text)):
        _Terms(given, control).check(overridden={})
        _Terms(source, control).check(overridden=constants)


class _Terms:
    def __init__(self, source: Source, control: "Control") -> None:
        self._source, self._control = source, control

    def check(self, overridden: Mapping[str, str]) -> None:
        from clingo.ast import ASTType, parse_string

        def visit(statement: "AST") -> None:
            unused = statement.ast_type is ASTType.Definition and statement.name in overridden
            if not unused and re.search(r"[*+]|(?<!:)-", str(statement)):
                self._values(statement)

        parse_string(self._source.text, visit, logger=lambda *_: None)

    def _values(self, node: "AST") -> set[int]:
        """The least and the greatest number that it is known to take."""
        values = self._some_values(node)
        if not all(-LARGEST_NUMBER - 1 <= it <= LARGEST_NUMBER for it in values):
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
