"""Guesses which texts in the cells of an unknown wall are specialties, and which are owners.

A name is a specialty if it comes first in some cell, or has a time of its own, as in "pm: ENT". A
name that only ever follows another name is an owner if it has a title such as "Mr". Names without a
title are owners too, if at least half of the lists have such a name.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mss_multi.formats.cells.sheet import fold
from mss_multi.formats.cells.table import heading
from mss_multi.formats.from_wall.rooms import without_time
from mss_multi.formats.walls import Wall
from mss_multi.formats.walls.entries import CellReader, means_no_list
from mss_multi.formats.walls.labels import PERSON, SET_OFF, Vocabulary, is_person
from mss_multi.formats.walls.names import OFF_MARK, ScheduleNames
from mss_multi.formats.walls.notation import definitions

_BEFORE_A_PERSON = re.compile(rf"(?<=\w) (?={PERSON.pattern}\.? \w)", re.IGNORECASE)
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_SLASH = re.compile(r"(?<!\d)/|/(?!\d)")
_TWO_WORDS = re.compile(r"\b[^\W\d]+/[^\W\d]+\b")
_LIKE_A_NAME = re.compile(r"[^\W\d][^\d]*")
_LONGEST_NAME = 4  # words


class _Piece(NamedTuple):
    name: str
    leads: bool
    """Whether it stands where only a specialty can."""
    shares_day: bool
    """Whether it follows a slash, as the afternoon's specialty does."""


def specialties_on(walls: Sequence[Wall]) -> list[str]:
    """Return the specialties in order of appearance. A legend's codes are written out in full."""
    texts = [(str(it.value), wall) for wall in walls for it, _ in wall.placement.boxes if it.value]
    joined = _joined_by_slashes([text for text, _ in texts])
    pieces = [it for text, wall in texts for it in _pieces(text, joined, wall.vocabulary)]
    counts = Counter(_one_spelling(it.name for it in pieces if it.leads))
    leading = {*map(fold, counts)}
    seconds = [it.name for it in pieces if it.shares_day]
    if 2 * sum(fold(name) in leading for name in seconds) >= len(seconds):
        counts = Counter(_one_spelling([*counts.elements(), *seconds]))
    legend = {fold(code): name for wall in walls for code, name in _legend(wall, counts)}
    names = [legend.get(fold(name), name) for name in counts.elements()]
    return _without_variants(Counter(_one_spelling(names)), walls[0].vocabulary)


def _pieces(text: str, joined: Iterable[str], vocabulary: Vocabulary) -> Iterator[_Piece]:
    """Yield the first name in each part of a cell. A person counts only if no other name does."""
    if not vocabulary.names.holder(text):
        return
    for name in joined:
        text = text.replace(name, name.replace("/", "\0"))
    text = _BEFORE_A_PERSON.sub(", ", text.removeprefix(OFF_MARK))
    text = _BRACKETS.sub(lambda it: re.sub(r"[/;\n]", ",", it[0]), text)
    people, has_list = list[str](), False
    for line in re.split(r"[\n;]", text):
        for place, part in enumerate(_SLASH.split(line)):
            written = [it for it in map(str.strip, SET_OFF.split(part)) if re.search(r"\w", it)]
            names = [without_time(it, vocabulary).replace("\0", "/") for it in written]
            has_time = any(
                heading(it) != heading(name) for it, name in zip(written, names, strict=True)
            )
            people += filter(is_person, names)
            is_remark = has_list and (part.lstrip()[:1] in "([" or any(map(is_person, names[:1])))
            name = next((it for it in names if it and not is_person(it)), "")
            if is_remark or not name:
                continue
            if vocabulary.names.holder(name) and not means_no_list(name):
                yield _Piece(
                    name,
                    leads=not has_list or (has_time and name[0].isupper()),
                    shares_day=place > 0,
                )
            has_list = True
    if people and not has_list:
        yield _Piece(people[0], leads=True, shares_day=False)


def _joined_by_slashes(texts: Sequence[str]) -> list[str]:
    """Return names such as "Obs/Gyn". They are one name if neither half occurs anywhere else."""
    pairs = {pair for text in texts for pair in _TWO_WORDS.findall(text)}
    words = Counter(word for pair in pairs for word in fold(pair).split("/"))
    words.update(re.findall(r"\w+", fold(_TWO_WORDS.sub(" ", " ".join(texts)))))
    return sorted(pair for pair in pairs if all(words[it] == 1 for it in fold(pair).split("/")))


def _one_spelling(names: Iterable[str]) -> list[str]:
    """Each name in its commonest spelling, whatever its case, dots and spaces."""
    names, spellings = [*names], defaultdict[str, Counter[str]](Counter)
    for name in names:
        spellings[heading(name)][name] += 1
    return [spellings[heading(name)].most_common(1)[0][0] for name in names]


def _legend(wall: Wall, codes: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Yield each code that a legend outside the timetable defines, with its meaning.

    A definition is "GS = General surgery", or the code and the name in two cells side by side. If
    the wall's cells hold only people, the legend may give their specialties in the same way.
    """
    known = {*map(fold, codes)}
    used = {*wall.placement.headings, *(box.cell for box in wall.placement.boxes)}
    for cell in (cell for cell in wall.sheet.cells() if cell not in used):
        right = cell._replace(column=cell.column + 1)
        pairs = [*definitions(str(cell.value))]
        if isinstance(right.value, str) and right not in used:
            pairs.append((str(cell.value), right.value))
        for code, name in pairs:
            is_equation = "=" in str(cell.value)
            if fold(code) in known and _may_stand_for(code, name.strip(), is_equation):
                yield code, name.strip(" .")


def _may_stand_for(code: str, name: str, is_equation: bool) -> bool:
    """Return whether this is a definition, unlike "ENT: Mr Smith" or "Urology: no list in May"."""
    is_name = name[:1].isupper() and not is_person(name) and _is_like_a_name(name)
    is_shorter = len(code) < len(name) and fold(code)[0] in fold(name)
    return is_name and (is_equation or is_shorter or is_person(code))


def _without_variants(counts: Counter[str], vocabulary: Vocabulary) -> list[str]:
    """Return the names without those that the wall reader would take for another name.

    "Ortho" is left out if there is "Orthopaedics". "Urology robot" is left out if "Urology" is more
    common.
    """

    def is_variant(name: str) -> bool:
        longer = [it for it in counts if len(it) > len(name) and not _extends(it, name)]
        names = ScheduleNames([], longer, vocabulary.names.first_date)
        is_short_form = CellReader(Vocabulary(names, ()), {}).names_specialty(name)
        return is_short_form or any(
            _extends(name, it) and counts[it] > counts[name] for it in counts
        )

    return [name for name in counts if not is_variant(name)]


def _extends(name: str, start: str) -> bool:
    """Return whether `name` is `start` with further words, as "Urology robot" is for "Urology".

    Words that are joined by "and" do not count: "Trauma & Orthopaedics" is a name of its own.
    """
    return bool(re.match(rf"{re.escape(fold(start))} (?!and |&|\+)", fold(name)))


def _is_like_a_name(text: str) -> bool:
    return bool(_LIKE_A_NAME.fullmatch(text)) and len(text.split()) <= _LONGEST_NAME


def owners_on(lists: Sequence[tuple[str, Sequence[str]]], vocabulary: Vocabulary) -> dict[str, str]:
    """Each owner's specialty. `lists` has each list's specialty, with the remarks on it."""
    names = vocabulary.names

    def candidates(remarks: Sequence[str]) -> list[str]:
        bare = (without_time(SET_OFF.split(it.strip("()[] "))[0], vocabulary) for it in remarks)
        return [
            name
            for name in bare
            if names.holder(name) and name not in names.specialties and name not in names.rooms
            if is_person(name) or (_is_like_a_name(name) and name[0].isupper())
            if not means_no_list(name)
        ]

    found = [(specialty, candidates(remarks)) for specialty, remarks in lists]
    titled = [(it, next(filter(is_person, named), "")) for it, named in found]
    untitled = [(it, named[0]) for it, named in found if named and not any(map(is_person, named))]
    pairs = [pair for pair in titled if pair[1]]
    if 2 * len(untitled) >= len(lists):
        pairs += untitled
    specialties: dict[str, dict[str, None]] = defaultdict(dict)
    for (specialty, _), person in zip(pairs, _one_spelling(it for _, it in pairs), strict=True):
        specialties[person][specialty] = None
    return {
        person if len(worked) == 1 else f"{person} ({specialty})": specialty
        for person, worked in specialties.items()
        for specialty in worked
    }
