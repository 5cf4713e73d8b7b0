"""Checks that a log is consistent: its times, dates, sites, repeated rows and overlaps."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from itertools import groupby, pairwise
from statistics import median

from mss_multi.caselog.extract import Column, Extract
from mss_multi.caselog.log import Case, Log, minutes_of, row_spans
from mss_multi.caselog.names import read_names
from mss_multi.formats.when.clock import DAY
from mss_multi.model import InputError
from mss_multi.model.wording import counted, listed

_LONGEST_PAUSE, _DAYS_USED, _MOST_YEARS = 60, 366, 15
_LEAST_USUAL_MINUTES = 8
_HANDOVER = 15  # cases that overlap by fewer minutes are not worth a warning
# The share of the hours that equal rows may hold by chance, if the lengths are measured ones.
_MOST_EQUAL_BY_CHANCE = 0.15
_MAYBE_A_SITE = re.compile("(site|location|sede|centre|center|centro|building)(name|code|id)?")


def skip_placeholders(log: Log) -> None:
    """Skip the cases in which 00:00 or 23:59 stands for a missing time.

    Such a time is taken for a placeholder if it occurs more often than all the other times within
    ten minutes of midnight together.
    """
    cases = log.cases.values()
    minutes = Counter(case.start % DAY for case in cases)
    has_end = "end" in log.labels
    if has_end:
        minutes.update(case.end % DAY for case in cases)
    around = sum(minutes[minute % DAY] for minute in range(-10, 11) if minute not in (-1, 0))
    if missing := {minute for minute in (0, DAY - 1) if minutes[minute] > around}:
        log.skip(
            "00:00 or 23:59 in place of a time",
            lambda case: case.start % DAY in missing or (has_end and case.end % DAY in missing),
        )


def check_times(log: Log) -> None:
    cases = log.cases.values()
    if median(case.end - case.start for case in cases) < _LEAST_USUAL_MINUTES:
        raise InputError(
            f"most cases last under {_LEAST_USUAL_MINUTES} minutes; "
            "lengths must be in minutes or written as 1:30; if they are hours, add --lengths hours"
        )
    hours = Counter(case.start % DAY // 60 for case in cases)
    if max(hours) <= 12 and 20 * sum(hours[hour] for hour in range(1, 6)) > len(cases):
        raise InputError(
            f"in column {log.labels.get('start') or log.labels['date']}, many cases start from "
            "1:00 to 5:59, and none after 12:59; "
            "write the times with am and pm, or on a 24-hour clock"
        )


def skip_strays(log: Log) -> None:
    """Skip cases that are dated far from the rest, or whose room or specialty occurs only once.

    A mistyped year would move the plan, and a name that occurs once may be a patient's.
    """
    days = sorted(case.start // DAY for case in log.cases.values())
    cuts = [at for at, (a, b) in enumerate(pairwise(days), 1) if b - a > _LONGEST_PAUSE]
    low, high = max(pairwise([0, *cuts, len(days)]), key=lambda run: (run[1] - run[0], run[0]))
    if days[high - 1] - days[low] > 365 * _MOST_YEARS:
        raise InputError(
            f"its dates span over {_MOST_YEARS} years, so they cannot be dates of surgery; "
            "choose another column with --column date=LETTER"
        )
    log.skip(
        f"a date over {_LONGEST_PAUSE} days from the rest of the log",
        lambda case: not days[low] <= case.start // DAY <= days[high - 1],
    )
    distinct = {*log.cases.values()}
    rooms, specialties = (
        Counter(case.room for case in distinct),
        Counter(case.specialty for case in distinct),
    )
    log.skip(
        "a room or specialty that no other case has",
        lambda case: rooms[case.room] == 1 or specialties[case.specialty] == 1,
    )


def keep_the_last_year(log: Log) -> None:
    last = max(case.start for case in log.cases.values()) // DAY
    log.skip(
        "a date over a year before the last", lambda case: case.start // DAY <= last - _DAYS_USED
    )


def tell_sites_apart(log: Log, extract: Extract) -> Column | None:
    """Put the site before each room's name, if two sites share a name. Return the sites' column."""
    maybe = (it for it in extract.others if _MAYBE_A_SITE.fullmatch(it.word))
    column = extract.chosen.get("site") or next(
        (it for it in maybe if _is_of_rooms(log, _by_row(extract, it))), None
    )
    if column is None:
        return None
    names, cells = read_names(column, "site", log), _by_row(extract, column)
    places = {(names.get(cells[number]), case.room) for number, case in log.cases.items()}
    rooms = {(site, room): f"{site} {room}" for site, room in places if site}
    if len(rooms) > len({room for _, room in rooms}):
        for number, case in list(log.cases.items()):
            if site := names.get(cells[number]):
                log.cases[number] = case._replace(room=rooms[site, case.room])
            else:
                log.skipped[f"no site that can be read in column {column.label}"].append(number)
                del log.cases[number]
        log.notes.append(
            f"The sites in column {column.label} share names of rooms, so each room is named "
            "with its site. To plan one site, use --keep."
        )
    return column


def _by_row(extract: Extract, column: Column) -> dict[int, object]:
    return dict(zip(extract.numbers, column.cells, strict=True))


def _is_of_rooms(log: Log, cells: Mapping[int, object]) -> bool:
    """Return whether a column such as "Site" says where the room is, and not a part of the body.

    A part of the body changes from case to case within a list. It also does not explain why two
    cases overlap in one room.
    """
    if log.timed and _explains_overlaps(log, cells):
        return True
    lists = defaultdict(list)
    for number, case in log.cases.items():
        lists[case.room, case.start // DAY, case.specialty].append(cells[number])
    sizes = [len({*sites}) for sites in lists.values() if len(sites) > 1]
    if not sizes or 20 * sizes.count(1) < 19 * len(sizes):
        return False
    # An eye list has one part of the body all day too. So more evidence is needed: each room
    # belongs to one site, or rooms often appear at two sites on the same day.
    on_a_day = {(room, day, sites[0]) for (room, day, _), sites in lists.items()}
    is_shared = 2 * len(on_a_day) > 3 * len({(room, day) for room, day, _ in lists})
    rooms_at_sites = {(room, site) for room, _, site in on_a_day}
    has_own_rooms = len(rooms_at_sites) == len({room for room, _, _ in lists})
    return has_own_rooms or (is_shared and not log.timed)


def _explains_overlaps(log: Log, cells: Mapping[int, object]) -> bool:
    # A case may have a row for each side of the body, and those rows are no overlap.
    row_of = {case: at for at, case in log.cases.items()}
    rows = [(at, case) for case, at in row_of.items()]
    overlapping = len(_overlaps(rows))
    apart = ((at, case._replace(room=f"{cells[at]} {case.room}")) for at, case in rows)
    return 20 * overlapping > len(log.cases) and 5 * len(_overlaps(apart)) < overlapping


def _overlaps(cases: Iterable[tuple[int, Case]]) -> dict[int, int]:
    """Return, by row number, for how many minutes a case overlaps an earlier one in its room."""
    free: dict[str, int] = defaultdict(int)
    overlaps = {}
    for number, (start, end, room, _) in sorted(cases, key=lambda row: row[1].start):
        if (minutes := min(end, free[room]) - start) >= _HANDOVER:
            overlaps[number] = minutes
        free[room] = max(free[room], end)
    return overlaps


def drop_repeats(log: Log, extract: Extract) -> None:
    """Remove the rows that surely repeat an earlier row, and warn of those that only may.

    If the log has neither times nor case ids, two equal rows may well be two different cases.
    """
    prints = dict(zip(extract.numbers, extract.prints, strict=True))
    shares_starts = log.timed and _shares_starts(log)
    by_times = log.timed and not shares_starts
    first: dict[object, int] = {}
    repeats = [
        number
        for number, case in log.cases.items()
        if first.setdefault(case if by_times else (case, prints[number]), number) != number
    ]
    sure = repeats if by_times or extract.has_ids else _copies(log, {*repeats})
    if sure:
        rows = counted(len(sure), "row")
        log.notes.append(
            f"Left out {rows} with the same case as an earlier row: {row_spans(sure)}."
        )
        for number in sure:
            del log.cases[number]
    if repeats := [number for number in repeats if number in log.cases]:
        share = minutes_of(map(log.cases.__getitem__, repeats)) / minutes_of(log.cases.values())
        in_quarter_hours = sum((it.end - it.start) % 15 == 0 for it in log.cases.values())
        are_booked = 2 * in_quarter_hours > len(log.cases)
        if share > _MOST_EQUAL_BY_CHANCE and not are_booked:
            raise InputError(
                f"{counted(len(repeats), 'row')} equal an earlier row, with {share:.0%} of the "
                f"hours: {row_spans(repeats)}\nremove those that are repeats, or add a column "
                "Case ID that tells the cases apart"
            )
        log.doubts.append(
            f"counted {counted(len(repeats), 'row')} that may repeat an earlier row, with "
            f"{share:.0%} of the hours; no column such as Case ID tells the cases apart, so check "
            f"these rows and remove any repeats: {row_spans(repeats)}"
        )
    if shares_starts:
        _queue(log)


def _copies(log: Log, repeats: set[int]) -> list[int]:
    """Return the repeats that stand apart from the other rows of their day.

    Return none if the log is not grouped by date, since a row's position then means nothing.
    """
    seen, apart = set[int](), list[int]()
    for day, numbers in groupby(log.cases, key=lambda number: log.cases[number].start // DAY):
        if day in seen:
            apart += numbers
        seen.add(day)
    copies = [number for number in apart if number in repeats]
    return copies if 10 * len(copies) >= 9 * len(apart) else []


def _shares_starts(log: Log) -> bool:
    """Whether the start is that of the whole list, and not of each case."""
    if "minutes" not in log.labels:
        return False
    cases = {*log.cases.values()}
    return 4 * len({(it.start, it.room, it.specialty) for it in cases}) < 3 * len(cases)


def _queue(log: Log) -> None:
    free: dict[tuple[str, int], int] = {}
    for number, case in log.cases.items():
        start = free.get((case.room, case.start), case.start)
        free[case.room, case.start] = end = start + case.end - case.start
        log.cases[number] = case._replace(start=start, end=end)
    log.notes.append("Cases that share a start in a room are taken to follow one another.")


def check_overlaps(log: Log, extract: Extract) -> None:
    if not (overlaps := _overlaps(log.cases.items())):
        return
    share = sum(overlaps.values()) / minutes_of(log.cases.values())
    cause = (
        f"in {counted(len(overlaps), 'row')}, a case overlaps another in its room, by "
        f"{counted(sum(overlaps.values()), 'minute')} in all: {row_spans(overlaps)}"
    )
    if share <= 0.25:
        log.doubts.append(f"{cause}; the room's time counts once")
        return
    telling = [it.label for it in extract.others if _explains_overlaps(log, _by_row(extract, it))]
    advice = "check that the right columns are used for the times"
    if telling:
        advice = f"column {listed(telling)} tells them apart"
    raise InputError(
        f"{cause}\n{advice}; name a site with --column site=COLUMN, or choose rows with "
        "--keep COLUMN=VALUE or --drop COLUMN=VALUE"
    )
