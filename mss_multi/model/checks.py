"""The one exception for bad input, and the checks that the model's values share."""

import re
from collections import Counter
from collections.abc import Iterable

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class InputError(ValueError):
    """A file, an option or a value that cannot be used. The message says where and why."""


class UnknownNameError(InputError):
    def __init__(self, message: str, is_misspelt: bool = False) -> None:
        super().__init__(message)
        self.is_misspelt = is_misspelt
        """Whether a known name is so like it that it was probably meant."""


def freeze(value: object, **fields: object) -> None:
    for name, content in fields.items():
        object.__setattr__(value, name, content)


def check_names(names: Iterable[str], kind: str) -> None:
    for name, times in Counter(names).items():
        if not isinstance(name, str) or not name.strip() or _UNPRINTABLE.search(name):
            raise InputError(f"a {kind}'s name must be printable text, not {name!r}")
        if times > 1:
            raise InputError(f'the {kind} "{name}" is listed twice')


def check_text(text: str, what: str) -> None:
    if not isinstance(text, str) or _UNPRINTABLE.search(text):
        raise InputError(f"{what} must be printable text, not {text!r}")


def check_whole(value: int, what: str, low: int, high: int) -> None:
    if type(value) is not int or not low <= value <= high:
        raise InputError(f"{what} is {value!r}; it must be a whole number from {low} to {high:,}")
