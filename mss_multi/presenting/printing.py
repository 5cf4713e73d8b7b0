"""How large a page's weeks can be printed, on landscape A4 or Letter."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from mss_multi.presenting.weeks import Week

# All in CSS pixels.
_WIDTH, _HEIGHT, _HEADER = 970, 715, 105
_LARGEST, _LEGIBLE, _SMALLEST = 15.0, 8.0, 4.0
# In font sizes.
_LETTER, _LINE, _PADDING, _TITLE = 0.62, 1.15, 0.4, 4.5
DAYS_SHARE = 0.78
"""Of a table's width; the rest names the room and the half-day."""


class Fit(NamedTuple):
    across: int
    down: int
    """How many weeks a sheet has, each way."""
    font: float


def cycle_fit(weeks: Sequence[Week]) -> Fit:
    """The largest type in which the whole cycle goes on the first sheet."""
    grids = ((across, ceil(len(weeks) / across)) for across in (1, 2, 3))
    fits = (
        Fit(across, down, _font(weeks, across, (_HEIGHT - _HEADER) / down))
        for across, down in grids
    )
    return max(fits, key=lambda fit: fit.font)


def weeks_fit(weeks: Sequence[Week]) -> Fit:
    """Weeks of half a sheet's height at most, if legible, so that they leave no larger gap."""
    for across, down in (2, 3), (2, 2), (1, 2), (2, 1):
        if (font := _font(weeks, across, _HEIGHT / down)) >= _LEGIBLE:
            return Fit(across, down, min(font, 12))
    return Fit(1, 1, max(_font(weeks, 1, _HEIGHT), _LEGIBLE))


def _font(weeks: Sequence[Week], across: int, height: float) -> float:
    font = _LARGEST
    while font > _SMALLEST and not all(_fits(it, font, _WIDTH / across, height) for it in weeks):
        font -= 0.25
    return font


def _fits(week: Week, font: float, width: float, height: float) -> bool:
    letters = max((DAYS_SHARE * width / len(week.days) / font - _PADDING) / _LETTER, 1)
    names = {box.specialty or "" for line in week.lines for box in line.boxes}
    if any(len(word) > letters for name in names for word in name.split()):
        return False
    longest = (max(len(box.specialty or "closed") for box in line.boxes) for line in week.lines)
    lines = 1 + sum(ceil(length / letters) for length in longest)
    rows = 1 + len(week.lines)
    return font * (_TITLE + _LINE * lines + _PADDING * rows) + rows <= height
