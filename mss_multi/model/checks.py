"""The one exception for bad input, and the checks that the model's values share."""

import re
import reprlib
from collections import Counter
from collections.abc import Mapping
from numbers import Real
from typing import Any, TypeVar

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_Item = TypeVar("_Item")


class InputError(ValueError):
    """A file, an option or a value that cannot be used. The message says where and why."""


class WrongTypeError(InputError, TypeError):
    """An argument of the wrong type. A caller may catch it as either of its bases."""

    @classmethod
    def of(cls, value: object, what: str, expected: str) -> "WrongTypeError":
        return cls(f"{what} must be {expected}, not {shown(value)}")


class UnknownNameError(InputError):
    def __init__(self, message: str, is_misspelt: bool = False) -> None:
        super().__init__(message)
        self.is_misspelt = is_misspelt
        """Whether a known name is so like it that it was probably meant."""


def shown(value: object) -> str:
    """The value as Python would print it, cut short if it is long."""
    shortener = reprlib.Repr()
    shortener.maxother = shortener.maxstring = 60
    return shortener.repr(value)


def freeze(value: object, **fields: object) -> None:
    """Set fields of a frozen dataclass, while it is being made."""
    for name, content in fields.items():
        object.__setattr__(value, name, content)


def check_type(value: object, kind: type, what: str) -> None:
    if not isinstance(value, kind):
        article = "an" if kind.__name__[0] in "AEIOUaeiou" else "a"
        raise WrongTypeError.of(value, what, f"{article} {kind.__name__}")


def one_or_many(given: Any) -> tuple[Any, ...]:
    """The items of a collection. Anything else, a string too, is a single item."""
    try:
        items = iter(given)
    except TypeError:
        return (given,)
    return (given,) if isinstance(given, str | bytes) else tuple(items)


def all_of_type(given: object, kind: type[_Item], what: str) -> tuple[_Item, ...]:
    """One value of this type, or a collection of them, as a tuple."""
    items = one_or_many(given)
    for item in items:
        check_type(item, kind, f"each of {what}")
    return items


def pairs_of(given: object, what: str, example: str) -> list[tuple[Any, Any]]:
    """The keys and values of a dict, or of a collection of pairs."""
    if isinstance(given, Mapping):
        return [*given.items()]
    items = one_or_many(given)
    if not all(isinstance(item, tuple | list) and len(item) == 2 for item in items):
        raise WrongTypeError.of(given, what, f"a dict, such as {example}")
    return [(key, value) for key, value in items]


def plain_text(given: Any, what: str) -> str:
    """The text as a plain `str`, if it came as numpy's string or as a member of an enum."""
    check_type(given, str, what)
    return str.__str__(given)  # `str(given)` would give "Specialty.HIPS" for some enums


def checked_name(name: object, kind: str) -> str:
    if not isinstance(name, str) or not name.strip() or _UNPRINTABLE.search(name):
        raise InputError(f"a {kind}'s name must be printable text, not {shown(name)}")
    return plain_text(name, f"a {kind}'s name")


def checked_names(given: object, kind: str) -> tuple[str, ...]:
    """One name or several, as a tuple. No name may be there twice."""
    names = tuple(checked_name(name, kind) for name in one_or_many(given))
    for name, times in Counter(names).items():
        if times > 1:
            raise InputError(f'the {kind} "{name}" is listed twice')
    return names


def check_text(text: str, what: str) -> None:
    if not isinstance(text, str) or _UNPRINTABLE.search(text):
        raise InputError(f"{what} must be printable text, not {shown(text)}")


def is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def is_whole(value: Any) -> bool:
    """Tables in numpy and pandas give whole numbers of their own types, and floats such as 2.0."""
    return type(value) is int or (is_number(value) and value % 1 == 0)


def checked_integer(value: Any, what: str) -> int:
    if not is_whole(value):
        raise WrongTypeError.of(value, what, "a whole number")
    return int(value)


def checked_whole(value: Any, what: str, low: int, high: int) -> int:
    if not is_whole(value) or not low <= value <= high:
        raise InputError(
            f"{what} is {shown(value)}; it must be a whole number from {low} to {high:,}"
        )
    return int(value)
