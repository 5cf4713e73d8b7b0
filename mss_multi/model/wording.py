"""Phrases that many messages share."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from itertools import takewhile


def listed(items: Iterable[object], most: int = 6) -> str:
    """Join items as "a, b and c", cutting a long list short."""
    words = [str(item) for item in items]
    if len(words) > most:
        words = [*words[: most - 1], f"{len(words) - most + 1} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def named_cost(levels: Iterable[str], cost: Iterable[int]) -> str:
    return ", ".join(f"{level} {amount}" for level, amount in zip(levels, cost, strict=False))


def shared_start(sequences: Iterable[Sequence[str]]) -> int:
    """How many leading items all the sequences have in common."""
    return len([*takewhile(lambda items: len(set(items)) == 1, zip(*sequences, strict=False))])


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    folded = {other.casefold(): other for other in known}
    slip = name.casefold()
    longer = [other for other in folded if len(slip) > 3 and other.startswith(slip)]
    matches = get_close_matches(slip, longer, 1, 0) or get_close_matches(slip, folded, 1)
    return folded[matches[0]] if matches else None


def with_hint(name: str, known: Iterable[str]) -> str:
    """The name in quotes, followed by the nearest known one if there is any."""
    match = nearest(name, known)
    return f'"{name}"' + (f' (did you mean "{match}"?)' if match else "")
