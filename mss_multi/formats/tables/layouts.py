"""What declares a table of an instance. Reading, writing and its help all follow from that."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from datetime import date
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from mss_multi.formats.tables.sheet import Headers, Value
from mss_multi.model import Instance

if TYPE_CHECKING:
    from mss_multi.formats.tables.draft import Draft, Entry

ALL_ROOMS, NONE = "all rooms", "none"
GRID_SHEET = "Schedule"
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")

Content = str | int | float | date | None
Parsed_co = TypeVar("Parsed_co", covariant=True)


@dataclass(frozen=True, eq=False)
class Column(Generic[Parsed_co]):
    name: str
    parse: Callable[["Draft", Value], Parsed_co]
    other_names: tuple[str, ...] = ()
    since: int = 1
    """The first format that has it."""


Rows = Iterable[Mapping[Column[Any], Content]]


@dataclass(frozen=True, eq=False)
class Layout:
    name: str
    columns: tuple[Column[Any], ...]
    _: KW_ONLY
    required: tuple[Column[Any], ...]
    """The columns that must be there. In the others, an empty cell reads as None."""
    advice: str
    read: Callable[["Draft", Iterable["Entry"]], None]
    """Puts the rows into the draft. It is called also where the table is absent."""
    write: Callable[[Instance], Rows | None] = lambda _: ()
    """An instance's rows, or None to leave the table out."""
    other_names: tuple[str, ...] = ()
    since: int = 1

    @property
    def headers(self) -> Headers:
        return headers_of(self.columns)

    @property
    def file_name(self) -> str:
        return f"{self.name.lower().replace(' ', '_')}.csv"


class Page(NamedTuple):
    layout: Layout
    rows: Sequence[Sequence[Content]]
    """The headings come first."""


def headers_of(columns: Iterable[Column[Any]]) -> Headers:
    return {column.name: column.other_names for column in columns}


def plain(parse: Callable[[Value], Parsed_co]) -> Callable[["Draft", Value], Parsed_co]:
    """A column's parser, from one that needs nothing but the cell."""
    return lambda _, value: parse(value)


def row_by_row(
    read: Callable[["Draft", "Entry"], None],
) -> Callable[["Draft", Iterable["Entry"]], None]:
    def read_all(draft: "Draft", entries: Iterable["Entry"]) -> None:
        for entry in entries:
            read(draft, entry)

    return read_all
