"""The names of rooms, sites and specialties: the only text that is copied from a log."""

import re
from collections import Counter, defaultdict
from itertools import combinations
from math import sqrt

from mss_multi.caselog.extract import Column
from mss_multi.caselog.log import Log
from mss_multi.formats.cells.sheet import fold
from mss_multi.model import InputError
from mss_multi.model.wording import counted, listed, nearest
from mss_multi.spreadsheet_text import unguarded

_NOTHING = {"", "-", "–", "?", "null", "none", "nan", "na", "n/a", "#n/a", "\\n"}
_MOST_NAMES, _MOST_LETTERS = 300, 100
_ANY_ROOM = re.compile(r"(?:theatre|or|room|rm|t|ot|op|saal|sala|salle)?(\d+)")


def read_names(column: Column, role: str, log: Log) -> dict[object, str]:
    """Return the name in each distinct cell, in the spelling that the log uses most often."""
    counts = Counter(column.cells)
    texts = {cell: text for cell, _ in counts.most_common() if (text := text_of(cell))}
    usual: dict[str, str] = {}
    for text in texts.values():
        usual.setdefault(_key(text), text)
    # A few rooms and specialties fill many rows. A column with many different values may hold
    # patients' names, even if each has a few rows.
    if len(usual) > min(2 * sqrt(sum(counts[cell] for cell in texts)), _MOST_NAMES):
        raise InputError(
            f"column {column.label} has {len(usual):,} different values in {counts.total():,} "
            f"rows, so it cannot be the {role}; choose another with --column {role}=LETTER"
        )
    names = {cell: usual[_key(text)] for cell, text in texts.items()}
    if respelt := sum(counts[cell] for cell in texts if names[cell] != texts[cell]):
        log.notes.append(
            f"In {counted(respelt, 'row')}, the {role} differs only in spelling from a more "
            "common name, so that name is used."
        )
    return names


def doubt_alike_rooms(log: Log) -> None:
    """Warn of rooms such as "Theatre 1" and "Room 1". They stay apart, as they may well differ."""
    by_number = defaultdict(list)
    for room in sorted({case.room for case in log.cases.values()}):
        if found := _ANY_ROOM.fullmatch(_key(room)):
            by_number[found[1]].append(room)
    if alike := [" / ".join(rooms) for rooms in by_number.values() if len(rooms) > 1]:
        log.doubts.append(
            f"taken as different rooms: {listed(alike)}; if they are the same, give them one name"
        )


def doubt_alike_specialties(log: Log) -> None:
    """Warn of specialties with nearly the same name, which may be two spellings of one."""
    pairs = combinations(sorted({case.specialty for case in log.cases.values()}), 2)
    if alike := [f"{a} / {b}" for a, b in pairs if _may_be_one_name(a, b)]:
        log.doubts.append(
            f"taken as different specialties: {listed(alike, 20)}; if they are the same, "
            "give them one name"
        )


def _may_be_one_name(a: str, b: str) -> bool:
    """Return whether two names are very similar. "Surgery 1" and "Surgery 10" never count."""
    same_numbers = re.findall(r"\d+", a) == re.findall(r"\d+", b)
    return same_numbers and fold(a)[0] == fold(b)[0] and bool(nearest(a, [b]))


def _key(text: str) -> str:
    """Return a key that is equal for all the spellings of one name.

    "Eyes." equals "eyes", "OR-01" equals "OR1", and "Th 1" equals "Theatre 1". But "1.1" does not
    equal "11".
    """
    key = re.sub(r"(?<!\d)0+(?=\d)", "", fold(text).replace("&", "and"))
    key = re.sub(r"[\s._#/,:()–-]+", " ", key)
    key = re.sub(r"(?<!\d) | (?!\d)", "", key)
    key = re.sub(r"^(operating)?(theat(re|er)|thtr|th)(no)?(?=\d)", "theatre", key)
    return re.sub(r"^operatingroom(?=\d)", "or", key)


def text_of(cell: object) -> str:
    """The cell's text, or "" if it stands for nothing."""
    if not isinstance(cell, str | int | float):
        return ""
    text = " ".join(unguarded(str(cell)).replace("\u200b", "").split())
    is_printable = re.sub("[\u200c\u200d]", "", text).isprintable()  # Persian needs the joiners
    if fold(text) in _NOTHING or len(text) > _MOST_LETTERS or not is_printable:
        return ""
    return re.sub(r"^(\d+)\.0$", r"\1", text)
