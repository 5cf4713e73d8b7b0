"""What a cell means, however it was typed."""

import re
from collections.abc import Iterable
from datetime import date

from mss_multi.formats.cells.languages import yes_or_no
from mss_multi.formats.cells.sheet import MaybePercentage, Percentage, Unreadable, Value, fold
from mss_multi.model import InputError
from mss_multi.model.checks import UnknownNameError
from mss_multi.model.wording import nearest, with_hint

ALL_ROOMS, NONE = "all rooms", "none"

_NUMBER = re.compile(r"[-+]?(\d{1,12}([.,]\d*)?|[.,]\d+)(e[-+]?\d{1,2})?")
_GROUPED = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_SPACED = re.compile(r"[1-9]\d{0,2}( \d{3})+([.,]\d+)?")
_DURATION = re.compile(r"(?:(\d{1,6}) days?, )?(\d{1,7}):([0-5]\d)(?::00)?")
_LISTED_NAME = re.compile(r'\s*(?:"((?:[^"]|"")*)"\s*(?=[,;\n]|\Z)|([^,;\n]+))')
_TICKS = {*"x1×✓✔✅☑☒√🗸🗹"}
_BLANKS = {"", *"0-–—☐"}
_EVERY_ROOM = re.compile(rf"{ALL_ROOMS}|\*|all|(all|every) (operating )?(room|theat(re|er)|or)s?")


def shown(value: Value) -> str:
    if isinstance(value, Percentage):
        return f"{value.points:g} %"
    if isinstance(value, Unreadable):
        return "a cell with an error"
    return "an empty cell" if value is None else f'"{value}"'


def number(value: Value) -> float | None:
    if isinstance(value, int | float):
        return value
    if not isinstance(value, str):
        return None
    text = fold(value).replace("−", "-")
    if _SPACED.fullmatch(text):
        text = text.replace(" ", "")
    if _NUMBER.fullmatch(text):
        if _GROUPED.fullmatch(text):
            raise InputError(f"{shown(value)} could be a decimal or thousands; write digits alone")
        return float(text.replace(",", "."))
    return None


def whole(value: Value) -> int:
    found = number(value)
    if found is None or not abs(found) < 2**31 - 1 or found != int(found):
        raise InputError(f"expected a whole number, and found {shown(value)}")
    return int(found)


def count(value: Value) -> int:
    if (found := whole(value)) < 0:
        raise InputError(f"expected 0 or more, and found {found}")
    return found


def without_unit(value: Value, unit: str) -> Value:
    """Remove a unit after a number, so that "26 beds" becomes "26". `unit` is a regex."""
    return re.sub(rf"(?<=\d) ?(?:{unit})$", "", fold(value)) if isinstance(value, str) else value


def sessions(value: Value) -> int:
    return 0 if is_closed(value) else count(without_unit(value, "sessions?|lists?"))


def is_closed(value: Value) -> bool:
    text = fold(str(value or ""))
    return text in _BLANKS or text == "closed" or yes_or_no(text) is False


def hours(value: Value) -> int:
    """Read hours such as 39.4 or 39:24, and return the nearest whole number of minutes."""
    text = re.sub(r"^(\d+) ?h ?(\d\d)(?: ?m(?:ins?)?)?$", r"\1:\2", fold(str(value)))
    if clock := _DURATION.fullmatch(text):
        return 60 * (24 * int(clock[1] or 0) + int(clock[2])) + int(clock[3])
    found = number(without_unit(value, "h|hours?|hrs?"))
    if found is None or not 0 <= found < 2**31:
        raise InputError(f"expected hours such as 4.5 or 4:30, and found {shown(value)}")
    return round(60 * found)


def note(value: Value) -> str:
    """Return a note's text. Outer spaces are dropped, unless `note_cell` has quoted them."""
    text = "" if value is None or isinstance(value, Unreadable) else str(value).strip()
    text = shown(value) if isinstance(value, Percentage) else text
    return text[1:-1] if _is_padded(text) else text


def note_cell(text: str) -> str:
    return f'"{text}"' if _is_padded(text) else text


def _is_padded(text: str) -> bool:
    while len(text) > 1 and text[0] == text[-1] == '"':
        text = text[1:-1]
    return text != text.strip()


def percent(value: Value) -> int:
    if isinstance(value, MaybePercentage):
        value = Percentage(100 * value)
    if isinstance(value, str):
        points = number(re.sub(r"^(±|\+/?-)|%$", "", fold(value)).strip())
    else:
        points = round(value.points, 9) if isinstance(value, Percentage) else number(value)
    if points is None or not 0 <= points <= 100:
        raise InputError(f"expected a percentage from 0 to 100, and found {shown(value)}")
    if points != int(points):
        fraction = points < 1 and "%" not in shown(value)
        advice = (
            f"{points * 100:.0f}, if that is meant"
            if fraction
            else f"{int(points)} or {int(points) + 1}"
        )
        raise InputError(f"{shown(value)} is not a whole percentage; write {advice}")
    return int(points)


def _marked(value: Value) -> bool | None:
    text = fold(str(value or "")).removesuffix(".0")
    return True if text in _TICKS else False if text in {*_BLANKS, "n/a"} else yes_or_no(text)


def is_words(value: Value) -> bool:
    """Whether the cell holds words, such as a site's name, rather than a yes or no mark."""
    return isinstance(value, str) and _marked(value) is None and len(value.strip()) > 2


def mark(value: Value) -> bool:
    if (found := _marked(value)) is None:
        raise InputError(f'expected "x" for yes or an empty cell for no, and found {shown(value)}')
    return found


def mark_cell(marked: bool) -> str:
    return "x" if marked else ""


def is_ticked(value: Value) -> bool:
    """Whether the cell says yes. Unlike `mark`, this treats 1 as a number and not as yes."""
    return (text := fold(str(value))) in _TICKS - {"1"} or bool(yes_or_no(text))


def name(value: Value) -> str:
    if value is None or isinstance(value, date | Percentage):
        raise InputError(f"expected a name, and found {shown(value)}")
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip()


def check_distinct(names: Iterable[str]) -> None:
    seen: dict[str, str] = {}
    for name in names:
        if seen.setdefault(fold(name), name) != name:
            raise InputError(
                f'in tables, "{name}" and "{seen[fold(name)]}" would be one name; rename one'
            )


class Names:
    """Known names. Letter case and spacing do not matter, nor do the leading zeros of "01"."""

    def __init__(self, known: Iterable[str], kind: str) -> None:
        self._kind = kind
        self._known: set[str] = set()
        self.mentioned: set[str] = set()
        """The known names that some cell has referred to."""
        self._folded: dict[str, str | None] = {}
        self._numbered: dict[str, str | None] = {}
        for name in known:
            self.add(name)

    def add(self, new: str) -> None:
        if new not in self._known:
            self._known.add(new)
            self._folded[fold(new)] = None if fold(new) in self._folded else new
            if new.isdecimal():
                bare = new.lstrip("0")
                self._numbered[bare] = None if bare in self._numbered else new

    def __contains__(self, value: object) -> bool:
        return isinstance(value, str | int | float) and self.match(value) in self._known

    def means_all(self, value: Value) -> bool:
        return value not in self and bool(_EVERY_ROOM.fullmatch(fold(str(value))))

    def match(self, value: Value) -> str:
        """Return the known name that the cell means, or else the cell's own text."""
        if isinstance(value, str) and value in self._known:
            return value
        text = name(value)
        if text in self._known:
            return text
        return self._folded.get(fold(text)) or self._numbered.get(text.lstrip("0")) or text

    def known(self, value: Value) -> str:
        if (found := self.match(value)) not in self._known:
            raise self._unknown([found])
        self.mentioned.add(found)
        return found

    def listed(self, value: Value) -> list[str]:
        """The names between commas. A cell that is itself a known name is not split."""
        if not isinstance(value, str) or value in self:
            return [self.known(value)]
        if fold(value).rstrip(",") == NONE:
            return []
        parts = [quoted.replace('""', '"') or bare for quoted, bare in _LISTED_NAME.findall(value)]
        parts = self._cut_at_and([part for part in parts if part.strip()] or [value])
        if unknown := [part for part in parts if part not in self]:
            raise self._unknown(unknown)
        return [*map(self.known, parts)]

    def _cut_at_and(self, parts: Iterable[str]) -> list[str]:
        """Split unknown names at "&", "+" or "and", if that gives known names.

        A bare number continues the name before it, so "OR 1 & 2" is "OR 1" and "OR 2".
        """
        found: list[str] = []
        for part in parts:
            cut: list[str] = []
            for piece in [part] if part in self else re.split(r"[&+]| and ", part):
                stem = re.sub(r"\d+\s*$", "", [*found, *cut][-1]) if found or cut else ""
                continues = piece not in self and piece.strip().isdecimal()
                cut.append(stem + piece.strip() if continues else piece)
            found += cut if all(piece in self for piece in cut) else [part]
        return found

    def _unknown(self, names: list[str]) -> UnknownNameError:
        is_misspelt = any(nearest(name.strip(), self._known) for name in names)
        return UnknownNameError("; ".join(map(self.complaint, names)), is_misspelt)

    def complaint(self, unknown: str) -> str:
        return f"there is no {self._kind} {with_hint(unknown.strip(), sorted(self._known))}"
