"""What a cell of a wall says: who, in which part of the day or in which weeks, and any remark."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import chain, pairwise
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.values import shown
from mss_multi.formats.walls.labels import (
    FOR_PRINT,
    NOTHING,
    SET_OFF,
    Labels,
    Vocabulary,
    runs_of_words,
)
from mss_multi.formats.walls.names import OFF_MARK
from mss_multi.model import InputError

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_UNCUT = re.compile(rf"{_BRACKETS.pattern}|\d/\d|\bn/a\b", re.IGNORECASE)
_NEW_LINE, _SLASH = re.compile(r"\s*(?<![/\s])\s*[\n;](?!\s*/)\s*"), re.compile(r"\s*/\s*")
_SHORTEST_ABBREVIATION = 3
_DITTO = re.compile(r"""["“”„〃»]|''|,,|-"-|ditto|dito|idem|same|as above|[-=]*>|[→←↑↓]""")
_NO_LIST = re.compile(
    r"tb[acd]|to be \w+|maintenance|(deep )?clean(ing)?|refurb\w*|audit|spare|available|open|fallow"
    r"|un(staffed|funded)|not (staffed|funded)|no session|libre|liber[ao]|livre|frei|x"
)
"""Words that mean "no list" when they stand where a specialty would.

After a specialty they are only a remark, as in "Urology (TBC)". That sets them apart from "closed".
"""
_VACANT = re.compile(
    r"\b(vacant|empty|free|unused|unallocated|unassigned|tb[acd]|to be \w+|spare|available|open"
    r"|fallow|libre|liber[ao]|livre|frei)\b"
)
_JOINING_WORDS = {"and", "e", "et", "und", "y"}


class Entry(NamedTuple):
    name: str
    """A specialty or an owner, which may be unknown to the hospital. "" means nobody."""
    labels: Labels = NOTHING
    remarks: tuple[str, ...] = ()
    abbreviation: str = ""
    is_guess: bool = False
    """Whether the name is a guess from its place in the cell, as in "Urology robot list"."""

    def with_remarks(self, *remarks: str) -> "Entry":
        return self._replace(remarks=(*self.remarks, *remarks))


def means_no_list(text: str) -> bool:
    return bool(_NO_LIST.fullmatch(fold(text).rstrip(".")))


def says_vacant(value: Value) -> bool:
    """Return whether a cell says that the room is free, as "vacant" does and "closed" does not."""
    return bool(_VACANT.search(fold(str(value or ""))))


class CellReader:
    """Reads a cell as entries. `legend` has the specialty for each code, after `fold`."""

    def __init__(self, vocabulary: Vocabulary, legend: Mapping[str, str]) -> None:
        self._vocabulary, self._names, self._legend = vocabulary, vocabulary.names, legend
        self._cached = cache(self._names_specialty)

    def names_specialty(self, value: Value) -> bool:
        """Whether the cell plainly books a known specialty."""
        return self._cached(value)

    def _names_specialty(self, value: Value) -> bool:
        known = self._names.holders
        if value in known or not isinstance(value, str):
            return value in known
        try:
            return any(entry.name in known and not entry.is_guess for entry in self.entries(value))
        except InputError:
            return any(self._spans(value))

    def entries(self, value: Value, *, is_half_day: bool = False) -> list[Entry]:
        """Return the cell's entries. There is always at least one.

        Entries for the same days that name no half-day take the day's sessions in order. So "Eyes /
        Skin" is a morning and an afternoon.
        """
        lines = str(value).split("\n")
        if for_print := [*filter(FOR_PRINT.match, lines)]:
            rest = "\n".join(line for line in lines if line not in for_print)
            first, *others = self.entries(rest or None, is_half_day=is_half_day)
            return [first.with_remarks(*for_print), *others]
        whole = self._names.holder(value)
        if not isinstance(value, str) or not whole or whole in self._names.holders:
            return [Entry(whole)]
        if _DITTO.fullmatch(fold(value)):
            raise InputError(
                f"{shown(value)} repeats another cell, and does not say which; write the specialty"
            )
        entries: list[Entry] = []
        leading, remarks = NOTHING, []
        for piece, found in self._pieces(value.strip().removeprefix(OFF_MARK), is_half_day):
            time = self._vocabulary.time(piece)
            if found:
                entries += (entry._replace(labels=entry.labels.under(leading)) for entry in found)
            elif time != NOTHING and not (entries and leading == NOTHING):
                leading = time
            elif not entries:
                remarks.append(piece)
            elif time != NOTHING and time.agrees_with(entries[-1].labels):
                entries[-1] = entries[-1]._replace(labels=entries[-1].labels.under(time))
            else:
                entries[-1] = entries[-1].with_remarks(piece)
        if not entries:
            entries, remarks = self._owners_alone(remarks)
        if not entries:
            return [Entry(whole)]
        if leading.under(entries[-1].labels) != entries[-1].labels:
            # The cell ends in a time that no name follows, so quote it all.
            remarks.append(value)
        entries[0] = entries[0].with_remarks(*remarks)
        return [*_in_turn(self.with_owners(entries))]

    def with_owners(self, entries: list[Entry]) -> list[Entry]:
        """Give each entry to the owner that a remark names, if the owner is of that specialty."""
        result = []
        entries = [it._replace(remarks=(*self._owners_apart(it.remarks),)) for it in entries]
        for entry in entries:
            lists = self._lists_named(entry, entry.remarks)
            if not lists and sum(other.name == entry.name for other in entries) == 1:
                lists = self._lists_named(entry, [it for other in entries for it in other.remarks])
            is_clear = len(lists) == 1 or all(it.labels != entry.labels for it in lists.values())
            result.append(lists if lists and is_clear else {"": entry})
        used = {remark for lists in result for remark in lists}
        return [
            entry._replace(remarks=tuple(it for it in entry.remarks if it not in used))
            for lists in result
            for entry in lists.values()
        ]

    def _owners_apart(self, remarks: Iterable[str]) -> Iterator[str]:
        """Split a remark such as "Mr Doe (until May)" into the owner and the rest."""
        for remark in remarks:
            name, *rest = SET_OFF.split(remark, maxsplit=1)
            if rest and self._vocabulary.owner_in(name) and not self._vocabulary.owner_in(remark):
                yield from (name, rest[0].strip("()[] "))
            else:
                yield remark

    def _lists_named(self, entry: Entry, remarks: Iterable[str]) -> dict[str, Entry]:
        """Return the entry as an owner's list, once for each remark that names a fitting owner."""
        lists = {}
        for remark in remarks:
            owners, time = self._vocabulary.owner_in(remark) or ({}, NOTHING)
            if entry.name in owners and time.agrees_with(entry.labels):
                lists[remark] = entry._replace(
                    name=owners[entry.name], labels=time.under(entry.labels)
                )
        return lists

    def _owners_alone(self, pieces: list[str]) -> tuple[list[Entry], list[str]]:
        """Return the owners' entries in a cell that names no specialty, and the other pieces."""
        entries, others = list[Entry](), list[str]()
        for piece in self._owners_apart(pieces):
            owners, time = self._vocabulary.owner_in(piece) or ({}, NOTHING)
            if len(owners) == 1:
                entries += (Entry(owner, time) for owner in owners.values())
            else:
                others.append(piece)
        return entries, others

    def _pieces(self, text: str, is_half_day: bool) -> Iterator[tuple[str, list[Entry]]]:
        """Cut the text at line ends and slashes, and yield each piece with its entries.

        A piece that is not a known name is usually a remark, and has no entries. It is read as a
        list in three cases: no list has been found in the cell yet; it has a time of its own; or it
        shares a line with a known name, in a cell for a whole day.
        """
        lines = [self._cut(line, _SLASH) for line in self._cut(text, _NEW_LINE)]
        named = {piece: self._named(piece) for line in lines for piece in line}
        if any(entry.labels.weeks is None for found in named.values() for entry in found):
            for piece in filter(_BRACKETS.fullmatch, named):  # as in "(1st of the month: Urology)"
                named[piece] = [entry for entry in named[piece] if not entry.labels.weeks]
        has_list = any(named.values())
        for line in lines:
            is_of_lists = any(map(named.__getitem__, line)) or not has_list
            for piece in line:
                found = named[piece]
                if not found and not self._is_aside(piece):
                    guessed = self._named(piece, guessing=True)
                    has_time = any(entry.labels != NOTHING for entry in guessed)
                    if has_time or not has_list or (is_of_lists and (guessed or not is_half_day)):
                        found, has_list = guessed or [self._unknown(piece)], True
                yield piece, found

    def _cut(self, text: str, at: re.Pattern[str]) -> list[str]:
        """Split the text where `at` matches, but never inside a name or inside brackets."""
        whole = [*self._spans(text), *(it.span() for it in _UNCUT.finditer(text))]
        cuts = [cut.span() for cut in at.finditer(text) if not _is_within(cut.start(), whole)]
        return [text[start:end] for (_, start), (end, _) in pairwise([(0, 0), *cuts, (None, None)])]

    def _is_aside(self, piece: str) -> bool:
        is_time = self._vocabulary.time(piece) != NOTHING and not means_no_list(piece)
        return is_time or self._vocabulary.is_somebody(piece) or bool(_BRACKETS.fullmatch(piece))

    def _named(self, piece: str, *, guessing: bool = False) -> list[Entry]:
        """Return the piece's entries if it has a known name, or a word for nobody. Else return [].

        The text around the name becomes the entry's time and remarks.
        """
        if not self._names.holder(piece):
            return [Entry("")]
        if self._vocabulary.owner_in(piece):
            return []
        if len(spans := [*self._spans(piece)]) > 1:
            if several := self._several(piece, spans):
                return several
            brackets = [it.span() for it in _BRACKETS.finditer(piece)]
            if len(spans := [it for it in spans if not _is_within(it[0], brackets)]) > 1:
                return []
        for start, end in chain(spans, runs_of_words(piece)):
            text = piece[start:end]
            name = self._in_full(text) or self._abbreviated(text, guessing=guessing)
            nobody = text[0].isalpha() and len(text) > 1 and not self._names.holder(text)
            leads = not piece[:start].strip() or self._vocabulary.time(piece[:start]) != NOTHING
            reason = [text] if guessing and leads and not name and means_no_list(text) else []
            if not (name or nobody or reason):
                continue
            if found := self._vocabulary.around(piece[:start], piece[end:]):
                short = text if name and text not in self._names.specialties else ""
                return [Entry(name or "", found[0], (*reason, *found[1]), short, guessing)]
        return []

    def _several(self, piece: str, spans: list[tuple[int, int]]) -> list[Entry]:
        """Read a piece with several names, as in "AM: Eyes, PM: Skin". Each must have a time."""
        cuts = [end for _, end in spans[:-1]] if spans[0][0] else [start for start, _ in spans[1:]]
        parts = [piece[start:end].strip(" ,") for start, end in pairwise([0, *cuts, None])]
        entries = [entry for part in parts for entry in self._named(part)]
        are_timed = len(entries) == len(parts) and all(it.labels != NOTHING for it in entries)
        return entries if are_timed else []

    def _unknown(self, piece: str) -> Entry:
        """Read a piece that stands where a specialty should, but is not plainly a known one."""
        spans = [*self._spans(piece)]
        if len(spans) > 1:
            first, second = (piece[start:end] for start, end in spans[:2])
            raise InputError(
                f'{shown(piece)} does not say who has the room when; write "{first} / {second}" '
                f'for a morning and an afternoon, or "{first} odd weeks / {second} even weeks"'
            )
        name = SET_OFF.split(piece)[0].strip() or piece
        labels, remarks = self._vocabulary.around("", piece[len(name) :]) or (NOTHING, [])
        if spans and spans[0][0] == 0:
            known = self._in_full(piece[: spans[0][1]]) or ""
            return Entry(known, labels, (name, *remarks), is_guess=True)
        if not self._names.holder(first := name.split()[0]) or means_no_list(first):
            return Entry("", labels, (name, *remarks))
        return Entry(name, labels, tuple(remarks))

    def _spans(self, text: str) -> Iterator[tuple[int, int]]:
        """Yield the start and end of each specialty that is written in full or as its code."""
        done = 0
        for start, end in runs_of_words(text):
            if start >= done and self._in_full(text[start:end]):
                yield start, (done := end)

    def _in_full(self, text: str) -> str | None:
        known = self._names.specialties
        return known.match(text) if text in known else self._legend.get(fold(text))

    def _abbreviated(self, text: str, *, guessing: bool) -> str | None:
        """Return the specialty that a text such as "Ortho", "Gen Surg" or "O&G" is short for.

        Return None unless exactly one specialty fits. With `guessing`, the text may also leave out
        words of the name ("Digestive") or add a plural ("Plastics").
        """
        short = re.findall(r"\w+", fold(text))
        if len(text) < _SHORTEST_ABBREVIATION or not (text[0].isalpha() and text[-1].isalpha()):
            return None

        def fits(name: str) -> bool:
            words = re.findall(r"\w+", fold(name))
            if not guessing:
                return len(words) >= len(short) and all(map(str.startswith, words, short))
            rest = (word for word in words if word not in _JOINING_WORDS)
            stems = (it.removesuffix("s") or it for it in short if it not in _JOINING_WORDS)
            return all(any(word.startswith(stem) for word in rest) for stem in stems)

        fitting = [*filter(fits, self._names.specialty_names)]
        return fitting[0] if len(fitting) == 1 and fold(text) not in _JOINING_WORDS else None


def _is_within(at: int, spans: list[tuple[int, int]]) -> bool:
    return any(start <= at < end for start, end in spans)


def _in_turn(entries: list[Entry]) -> Iterator[Entry]:
    def days(entry: Entry) -> Labels:
        return entry.labels._replace(slot=None)

    total, so_far = Counter(map(days, entries)), Counter[Labels]()
    for entry in entries:
        so_far[days(entry)] += 1
        turn = Labels(slot=so_far[days(entry)]) if total[days(entry)] > 1 else NOTHING
        yield entry._replace(labels=entry.labels.under(turn))
