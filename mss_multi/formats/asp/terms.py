"""Converts names to ASP terms, and terms back to names."""

import re
from collections.abc import Iterable
from typing import Any

from mss_multi.formats.asp.grounding import Facts, Term, Word
from mss_multi.model import InputError, Instance
from mss_multi.model.days import runs

LARGEST_NUMBER = 2**31 - 1
"""clingo's integers wrap around above this number."""
_BARE = re.compile(r"0|-?[1-9][0-9]{0,8}|[a-z][A-Za-z0-9_]*")
_RESERVED = {"not", "s_max", "max_session", "s_count", "d_count"}


def spell(name: str, instance: Instance) -> str:
    """A term that stands for this name and can mean nothing else."""
    if _BARE.fullmatch(name) and name not in _RESERVED and name not in instance.quoted_names:
        return name
    return quoted(name)


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def spans(numbers: Iterable[int]) -> list[str]:
    return [str(first) if first == last else f"{first}..{last}" for first, last in runs(numbers)]


def pool(numbers: Iterable[int]) -> str:
    """One term that stands for each of the numbers."""
    parts = spans(numbers)
    return parts[0] if len(parts) == 1 else f"({';'.join(parts)})"


class TypedFacts:
    """Facts whose arguments are checked, as names (str) and numbers (int)."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        self._spellings: dict[tuple[str, str], Term] = {}

    @property
    def quoted_names(self) -> frozenset[str]:
        terms = (term for (label, _), term in self._spellings.items() if label in ("OR", "SP"))
        return frozenset(term.text for term in terms if isinstance(term, Word) and term.quoted)

    def rows(self, predicate: str, arguments: str) -> list[tuple[Any, ...]]:
        """Return the arguments of each of the predicate's facts.

        `arguments` has a label for each, as in "OR,N,DAY". OR, SP, Q and WARD are names, and TEXT
        is any text. Every other label is a number.
        """
        labels = arguments.split(",") if arguments else []
        rows = self._facts.rows.get((predicate, len(labels)), [])
        labels += labels[-1:]  # a run of sessionN has its last day too
        return [
            tuple(
                self._value(predicate, label, term)
                for label, term in zip(labels, row, strict=False)
            )
            for row in rows
        ]

    def constant(self, name: str) -> int | None:
        term = self._facts.constants.get(name)
        return None if term is None else _number("#const", name, term)

    def _value(self, predicate: str, label: str, term: Term) -> str | int:
        if label not in ("OR", "SP", "Q", "WARD", "TEXT"):
            return _number(predicate, label, term)
        name = str(term) if isinstance(term, int) else term.text
        if label != "TEXT" and self._spellings.setdefault((label, name), term) != term:
            raise InputError(
                f'{name} is written both with and without quotes; clingo takes {name} and "{name}" '
                "for two names, so keep to one spelling"
            )
        return name


def _number(predicate: str, label: str, term: Term) -> int:
    if isinstance(term, Word):
        shown = f'"{term.text}"' if term.quoted else term.text
        raise InputError(f"in {predicate}, {label} must be a whole number, not {shown}")
    return term
