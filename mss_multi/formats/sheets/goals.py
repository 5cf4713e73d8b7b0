"""Goals: what to keep low, in what order, with what weights, and under what ceilings."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import ceil, gcd
from typing import NamedTuple

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Content, MaybePercentage, Percentage, Value, fold
from mss_multi.formats.cells.values import NONE
from mss_multi.formats.sheets.columns import NOTE
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, Rows, plain
from mss_multi.formats.sheets.worth import on_one_scale
from mss_multi.formats.versions import format_of
from mss_multi.model import Blend, InputError, Instance, Level
from mss_multi.model.catalogue import MEASURES, POINT, measure_named, weights_of
from mss_multi.model.goals import MAX_BLEND_WEIGHT, MAX_CEILING, Goal
from mss_multi.model.wording import listed

_NO_RANK = 0
_WISHES_AND_DAYS = {Level.MISSED_WISHES, Level.SPLIT_DAYS}  # the template blends these two
_LEAST_ROUNDED = 10  # rounding a weight of 10 or more changes it by at most 5 %
_MOST_DIGITS = 12  # longer numbers are written as text, so that no spreadsheet rounds them


def _scale(measure: str) -> int:
    """Return how many of the measure's units make one unit on the sheet.

    The model counts hundredths of a bed, and the sheet counts whole beds.
    """
    return 100 if measure == Level.PEAK_BEDS else 1


def _goal(value: Value) -> str | None:
    name = fold(values.name(value))
    return None if name == NONE else measure_named(name).name


def _rank(value: Value) -> int:
    if fold(str(value)) in (NONE, "-"):
        return _NO_RANK
    if (rank := values.number(value)) is None or not 1 <= rank < 2**31 - 1 or rank % 1:
        raise InputError(
            f'expected a rank from 1, or "{NONE}" for a row that is only a ceiling, '
            f"and found {values.shown(value)}"
        )
    return int(rank)


def _weight(measure: str, value: Value) -> int:
    most = MAX_BLEND_WEIGHT * _scale(measure)
    if (weight := values.number(value)) is None or not 1 <= weight <= most or weight % 1:
        raise InputError(
            f"expected a whole weight from 1 to {most:,}, and found {values.shown(value)}"
        )
    return int(weight)


def _ceiling(measure: str, value: Value) -> int:
    text, scale = fold(str(value)), _scale(measure)
    in_percent = measure == Level.WORST_SHORTFALL or MEASURES[measure].unit == POINT
    if in_percent and (isinstance(value, Percentage | MaybePercentage) or text.endswith("%")):
        return values.percent(value)
    if scale > 1 and isinstance(value, str):
        value = text = re.sub(" ?beds?$", "", text)
    most = None
    if re.fullmatch(r"[0-9]{1,19}(\.[0-9]{1,2})?", text):  # parsed without rounding
        most = Fraction(text) * scale
    elif (number := values.number(value)) is not None and 0 <= number <= MAX_CEILING:
        most = round(Fraction(number) * scale, 6)
    if most is None or most.denominator > 1 or most > MAX_CEILING:
        kind = "beds, with up to two decimals" if scale > 1 else "a whole number"
        raise InputError(
            f"expected {kind}, from 0 to {MAX_CEILING // scale:,}, and found {values.shown(value)}"
        )
    return int(most)


def _ceiling_cell(measure: str, most: int) -> Content:
    whole, hundredths = divmod(most, _scale(measure))
    if most >= 10**_MOST_DIGITS:
        return f"{whole}.{hundredths:02}" if hundredths else str(whole)
    return most / _scale(measure) if hundredths else whole


_GOAL = Column("Goal", plain(_goal), ("Goals", "Level"))
_RANK = Column("Rank", plain(_rank), since=3)
# These two columns are parsed later, because their meaning depends on the row's measure.
_WEIGHT = Column("Weight", lambda _, value: value, since=3)
_AT_MOST = Column("At most", lambda _, value: value, ("Most", "Max", "Maximum", "Ceiling"), since=3)
_PER_SESSION = Column("Per session", plain(values.mark), since=3, shorthand=True)
_IF_IT_APPLIES = Column("If it applies", plain(values.mark), since=3, shorthand=True)


class _Part(NamedTuple):
    """A row that is a goal."""

    entry: Entry
    measure: str
    weight: int | None
    points: int
    """How many cost points the weight stands for: a session's worth with Per session, or else 1."""


def _read_goals(draft: Draft, entries: Iterable[Entry]) -> None:
    rows = list(entries)
    ranked = any(entry[_RANK] for entry in rows)
    ranks: dict[int, list[_Part]] = defaultdict(list)
    marked = any(entry[_PER_SESSION] or entry[_IF_IT_APPLIES] for entry in rows)
    hospital, session = draft.so_far() if marked else None, 1
    if hospital and any(entry[_PER_SESSION] for entry in rows):
        draft.quotas, session = on_one_scale(hospital)
    for place, entry in enumerate(rows, 1):
        if not (measure := entry[_GOAL]):
            if entry.sound and (entry.has(_WEIGHT) or entry.has(_AT_MOST)):
                entry.fault(_GOAL, "a Weight or At most needs a measure here")
            draft.goals = []
            continue
        if entry[_PER_SESSION] and measure != Level.MISSED_WISHES:
            entry.fault(_PER_SESSION, f'only "{Level.MISSED_WISHES}" can be counted per session')
        if entry[_IF_IT_APPLIES] and not (hospital and MEASURES[measure].applies(hospital)):
            continue
        points = session if entry[_PER_SESSION] else 1
        _read_ceiling(draft, entry, measure, points)
        weight = entry[Column(_WEIGHT.name, plain(partial(_weight, measure)))]
        if rank := _rank_of(draft, entry, None if ranked else place):
            ranks[rank].append(_Part(entry, measure, weight, points))
            draft.checks.append((entry.cell(_GOAL).place, partial(replace, goals=(measure,))))
    for rank in sorted(ranks):
        goals = draft.goals = draft.goals or []
        goal = _level(draft, ranks[rank])
        if isinstance(goal, str) and goal in goals:
            ranks[rank][0].entry.fault(_GOAL, f'the goal "{goal}" is listed twice')
        elif goal:
            goals.append(goal)
    draft.keeps_lists = any({*weights_of(goal)} >= _WISHES_AND_DAYS for goal in draft.goals or ())


def _read_ceiling(draft: Draft, entry: Entry, measure: str, points: int) -> None:
    most = entry[Column(_AT_MOST.name, plain(partial(_ceiling, measure)))]
    if most is None:
        return
    most *= points
    if draft.ceilings.setdefault(measure, most) != most:
        entry.fault(_AT_MOST, f'an earlier row has another At most for "{measure}"; keep one')
    draft.checks.append((entry.cell(_AT_MOST).place, partial(replace, ceilings={measure: most})))


def _rank_of(draft: Draft, entry: Entry, place: int | None) -> int | None:
    """Return the row's rank, or None or 0 if the row is not a goal.

    `place` is the row's position, which serves as its rank. It is None if any row states a rank.
    """
    if (rank := entry[_RANK]) or (rank is None and entry.has(_RANK)):
        return rank
    if entry.has(_WEIGHT):
        entry.fault(_RANK, "a Weight needs a Rank; rows with the same Rank are added up")
    elif rank is None and place:
        if entry.has(_AT_MOST):
            draft.warn(
                f"{entry.place}: taken as both a goal and a ceiling; "
                f'fill in the ranks to say so, or write "{NONE}" under Rank for a ceiling alone'
            )
        return place
    elif not entry.has(_AT_MOST):
        entry.fault(_RANK, "this row counts for nothing; give it a Rank, or an At most")
    return None


def _level(draft: Draft, parts: Sequence[_Part]) -> Goal | None:
    """Return the goal that the rows of one rank form, or None if a weight is too large."""
    if len(parts) == 1 and parts[0].weight is None:
        return parts[0].measure
    typed: dict[str, int] = {}
    for entry, measure, weight, _ in parts:
        if measure in typed:
            entry.fault(_GOAL, f'the goal "{measure}" is listed twice in this rank')
        if not entry.has(_WEIGHT) and any(part.weight for part in parts):
            draft.warn(f"{entry.place}: the Weight is empty, and counts as 1")
        typed[measure] = weight or 1
    # The weight of a hundredth of a bed must be a whole number, so all weights may have to be
    # multiplied by one factor. That does not change which schedule is best.
    bed = _scale(Level.PEAK_BEDS)
    factor = bed // gcd(bed, typed.get(Level.PEAK_BEDS, bed))
    # With Per session, the weight of a missed session is divided by the points that a session
    # costs. If the result is a fraction, raise all weights until rounding it hardly matters.
    points = max(part.points for part in parts)
    if (wishes := typed.get(Level.MISSED_WISHES, 0) * factor) % points:
        factor *= ceil(_LEAST_ROUNDED * points / wishes)
    weights = {
        part.measure: round(typed[part.measure] * factor / _scale(part.measure) / part.points)
        for part in parts
    }
    for entry, measure, *_ in parts:
        if weights[measure] > MAX_BLEND_WEIGHT and points > 1:
            entry.fault(
                _WEIGHT,
                f"this Weight is too large compared with the Weight of {Level.MISSED_WISHES} "
                "per session; lower this one, or raise that one",
            )
        elif weights[measure] > MAX_BLEND_WEIGHT:
            entry.fault(
                _WEIGHT,
                f"with a weight of {typed[Level.PEAK_BEDS]:,} for a bed, this one can be at most "
                f"{MAX_BLEND_WEIGHT * _scale(measure) // factor:,}; "
                f"lower it, or give {Level.PEAK_BEDS} a multiple of {bed}",
            )
    return Blend(weights) if max(weights.values()) <= MAX_BLEND_WEIGHT else None


def _write_goals(instance: Instance) -> Rows:
    ceilings = {name: _ceiling_cell(name, most) for name, most in instance.ceilings.items()}
    ranked = format_of(instance) >= _RANK.since
    if instance.goals == ():
        yield {_GOAL: NONE}
    for rank, goal in enumerate(instance.goals or (), 1):
        for name, weight in weights_of(goal).items():
            row: dict[Column[object], Content] = {_GOAL: str(name)}
            if ranked:
                row[_RANK], row[_AT_MOST] = rank, ceilings.pop(name, None)
                row[_WEIGHT] = weight * _scale(name) if isinstance(goal, Blend) else None
            yield row
    for name, most in ceilings.items():
        yield {_GOAL: str(name), _RANK: NONE, _AT_MOST: most}


GOALS = Layout(
    "Goals",
    (_GOAL, _RANK, _WEIGHT, _PER_SESSION, _AT_MOST, _IF_IT_APPLIES, NOTE),
    required=(_GOAL,),
    advice="What to keep low, the most important at the top. What is not listed does not count. "
    f"With no rows, the usual goals apply. The choices are: {listed(MEASURES, len(MEASURES))}. "
    "The other columns need Format 3 or later in Settings. Rank 1 comes first. Rows with the same "
    "Rank are multiplied by their Weights (empty is 1) and added up. At most is a limit that must "
    f"hold; give a row that is only a limit the Rank {NONE}. Peak beds is in beds: its Weight is "
    "for one whole bed, and At most is a number of beds, such as 42.5. Worst shortfall is in "
    "percent. With an x under Per session, missed wishes are counted in sessions, even wishes that "
    "are in hours or relative. A row with an x under If it applies is skipped if the hospital "
    "lacks the data for it.",
    read=_read_goals,
    one_cell_rows=True,
    write=_write_goals,
    other_names=("Goal",),
    since=2,
    signature=(_RANK, _WEIGHT, _IF_IT_APPLIES),
)
