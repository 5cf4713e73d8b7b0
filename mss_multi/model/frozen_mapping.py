"""A dict that cannot change, so that a frozen value can hold one and still be hashed."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

_Value = TypeVar("_Value")


class FrozenMapping(Mapping[str, _Value]):
    def __init__(self, values: dict[str, _Value]) -> None:
        self._values = values

    def __getitem__(self, name: str) -> _Value:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __hash__(self) -> int:
        return hash(frozenset(self.items()))

    def __repr__(self) -> str:
        return repr({str(name): value for name, value in self.items()})
