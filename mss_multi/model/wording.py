"""Phrases that many messages share."""

import re
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from itertools import takewhile


def listed(items: Iterable[object], most: int = 6) -> str:
    """Join items as "a, b and c", cutting a long list short."""
    words = [str(item) for item in items]
    if len(words) > most:
        words = [*words[: most - 1], f"{len(words) - most + 1} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def in_decimals(number: float, noun: str) -> str:
    """With at most two decimals, as in "4.5 hours"."""
    digits = f"{number:,.2f}".rstrip("0").rstrip(".")
    return f"{digits} {noun}" if number == 1 else f"{digits} {noun}s"


def named_cost(levels: Iterable[str], cost: Iterable[int]) -> str:
    return ", ".join(f"{level} {amount}" for level, amount in zip(levels, cost, strict=False))


def natural_order(name: str) -> str:
    """A key for sorting that puts "Room 2" before "Room 10"."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name)


def shared_start(sequences: Iterable[Sequence[str]]) -> int:
    """How many leading items all the sequences have in common."""
    return len([*takewhile(lambda items: len(set(items)) == 1, zip(*sequences, strict=False))])


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for, or None if several tie."""
    folded = {other.casefold(): other for other in known}
    slip = name.casefold()
    longer = [other for other in folded if len(slip) > 3 and other.startswith(slip)]
    likeness = {
        candidate: _likeness(slip, candidate)
        for candidate in longer or folded
        if longer or _is_slip(slip, candidate)
    }
    most = max(likeness.values(), default=0)
    best = [other for other in likeness if likeness[other] == most]
    return folded[best[0]] if len(best) == 1 else None


def _is_slip(text: str, meant: str) -> bool:
    """Compares word by word, so that one shared word does not make two names look alike."""
    words, others = text.split(), meant.split()
    if len(words) != len(others):
        return _likeness(text, meant) >= 0.8
    pairs = zip(words, others, strict=True)
    return all(sorted(a) == sorted(b) or _likeness(a, b) >= 0.7 for a, b in pairs)


def _likeness(a: str, b: str) -> float:
    return SequenceMatcher(None, a, b).ratio()


def with_hint(name: str, known: Iterable[str]) -> str:
    """The name in quotes, followed by the nearest known one if there is any."""
    match = nearest(name, known)
    return f'"{name}"' + (f' (did you mean "{match}"?)' if match else "")
