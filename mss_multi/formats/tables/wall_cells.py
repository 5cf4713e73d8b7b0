"""What a cell of a wall says: who, in which part of the day or in which weeks, and any remark."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from mss_multi.formats.tables.schedules import OFF_MARK
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.formats.tables.values import shown
from mss_multi.formats.tables.wall_labels import (
    NOTHING,
    Labels,
    Vocabulary,
    is_harmless,
    is_person,
    runs_of_words,
)
from mss_multi.model import InputError
from mss_multi.model.wording import nearest

_UNCUT = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\d/\d|\bn/a\b", re.IGNORECASE)
_CUT = re.compile(r"\s*[/\n;]\s*")
_SHORTEST_ABBREVIATION = 3
_DITTO = re.compile(r"""["“”„〃»]|''|,,|-"-|ditto|dito|idem|same|as above|[-=]*>|[→←↑↓]""")
_LIKE_A_SPECIALTY = re.compile(
    r"surgery|surgical|chirurg|cirug|cirurg|(?:olog|iatr|scop)(?:y|ie|ia|ía)\b|(?:iatr|stetr|p[ae]+d)ic"
    r"|\b(?:neuro|ophthal|maxillo|max ?fa[xc]|cardio|gyna?e)|thoracic|vascular|colorectal"
    r"|\b(?:ent|orl|hno|omfs|gyn|obs|uro|ortho|cardiac|plastics?|dental|trauma|transplant|spinal)\b"
)


class Entry(NamedTuple):
    name: str
    """A specialty, known or not. "" is nobody."""
    labels: Labels = NOTHING
    remarks: tuple[str, ...] = ()
    abbreviation: str = ""


class CellReader:
    def __init__(self, vocabulary: Vocabulary, legend: Mapping[str, str]) -> None:
        self._vocabulary, self._names, self._legend = vocabulary, vocabulary.names, legend
        self.names_specialty = cache(self._names_specialty)

    def _names_specialty(self, value: Value) -> bool:
        if value in self._names.specialties or not isinstance(value, str):
            return value in self._names.specialties
        try:
            return any(entry.name in self._names.specialties for entry in self.entries(value))
        except InputError:
            return any(self._spans(value, self._in_full))

    def entries(self, value: Value) -> list[Entry]:
        """Entries of the same weeks that say no half-day follow each other through the day."""
        whole = self._names.holder(value)
        if not isinstance(value, str) or not whole or whole in self._names.specialties:
            return [Entry(whole)]
        if _DITTO.fullmatch(fold(value)):
            raise InputError(
                f"{shown(value)} repeats another cell, and does not say which; write the specialty"
            )
        entries: list[Entry] = []
        leading, remarks = NOTHING, []
        for piece, after_slash in self._pieces(value.strip().removeprefix(OFF_MARK)):
            time = self._vocabulary.time(piece)
            if found := self._named(piece):
                entries += (entry._replace(labels=entry.labels.under(leading)) for entry in found)
            elif time != NOTHING and entries and leading == NOTHING:
                entries[-1] = entries[-1]._replace(labels=entries[-1].labels.under(time))
            elif time != NOTHING:
                leading = time
            elif self._is_remark(piece, after_slash):
                remarks.append(piece)
            else:
                entries.append(Entry(piece, leading))
        if not entries or (remarks and not any(entry.name for entry in entries)):
            return [Entry(whole)]
        entries[0] = entries[0]._replace(remarks=(*entries[0].remarks, *remarks))
        for remark in (remark for entry in entries for remark in entry.remarks):
            self._refuse_other_specialty(remark, value)
        return list(_in_turn(entries))

    def _refuse_other_specialty(self, remark: str, cell: str) -> None:
        """On its own line or after a comma, it may have the afternoon."""
        is_listed = re.search(rf"(?:^|[\n,;])\s*{re.escape(remark)}", cell)
        is_exempt = is_person(remark) or remark.startswith(("(", "["))
        if is_listed and not is_exempt and _LIKE_A_SPECIALTY.search(fold(remark)):
            raise InputError(
                f"{self._names.specialties.complaint(remark)}; put a remark in brackets"
            )

    def _pieces(self, text: str) -> Iterator[tuple[str, bool]]:
        """Each with whether a slash is next to it. Names and brackets are never cut."""
        whole = [*self._spans(text, self._in_full), *(it.span() for it in _UNCUT.finditer(text))]
        cuts = [
            cut
            for cut in _CUT.finditer(text)
            if not any(start <= cut.start() < end for start, end in whole)
        ]
        for before, after in pairwise([None, *cuts, None]):
            piece = text[before.end() if before else 0 : after.start() if after else None]
            yield piece, any(cut and "/" in cut[0] for cut in (before, after))

    def _is_remark(self, piece: str, by_slash: bool) -> bool:
        """A line of its own is a remark, unless it looks like a specialty or a time."""
        if not is_harmless(piece) or any(self._spans(piece, self._in_full)):
            return False
        slip = nearest(piece, self._names.specialty_names)
        return is_person(piece) or not (by_slash or slip)

    def _named(self, piece: str) -> list[Entry]:
        if not self._names.holder(piece):
            return [Entry("")]
        if len(spans := [*self._spans(piece, self._in_full)]) > 1:
            return self._several(piece, spans)
        for start, end in spans or runs_of_words(piece):
            text = piece[start:end]
            name = self._in_full(text) or self._abbreviated(text)
            nobody = text[0].isalpha() and len(text) > 1 and not self._names.holder(text)
            if (name or nobody) and (found := self._vocabulary.around(piece[:start], piece[end:])):
                short = text if name and text not in self._names.specialties else ""
                return [Entry(name or "", found[0], tuple(found[1]), short)]
        return []

    def _several(self, piece: str, spans: list[tuple[int, int]]) -> list[Entry]:
        """As in "AM: Eyes, PM: Skin", where each must have a time."""
        cuts = [end for _, end in spans[:-1]] if spans[0][0] else [start for start, _ in spans[1:]]
        parts = [piece[start:end].strip(" ,") for start, end in pairwise([0, *cuts, None])]
        entries = [entry for part in parts for entry in self._named(part)]
        if len(entries) < len(parts) or any(entry.labels == NOTHING for entry in entries):
            first, second = (piece[start:end] for start, end in spans[:2])
            raise InputError(
                f'{shown(piece)} does not say who has the room when; write "{first} / {second}" '
                f'for a morning and an afternoon, or "{first} odd weeks / {second} even weeks"'
            )
        return entries

    @staticmethod
    def _spans(text: str, find: Callable[[str], str | None]) -> Iterator[tuple[int, int]]:
        done = 0
        for start, end in runs_of_words(text):
            if start >= done and find(text[start:end]):
                yield start, (done := end)

    def _in_full(self, text: str) -> str | None:
        known = self._names.specialties
        return known.match(text) if text in known else self._legend.get(fold(text))

    def _abbreviated(self, text: str) -> str | None:
        """The only specialty whose words start so, as for "Ortho", "Gen Surg" and "O&G"."""
        short = re.findall(r"\w+", fold(text))
        if len(text) < _SHORTEST_ABBREVIATION or not (text[0].isalpha() and text[-1].isalpha()):
            return None
        fitting = [
            name
            for name in self._names.specialty_names
            if len(words := re.findall(r"\w+", fold(name))) >= len(short)
            and all(map(str.startswith, words, short))
        ]
        return fitting[0] if len(fitting) == 1 else None


def _in_turn(entries: list[Entry]) -> Iterator[Entry]:
    def days(entry: Entry) -> Labels:
        return entry.labels._replace(slot=None)

    total, so_far = Counter(map(days, entries)), Counter[Labels]()
    for entry in entries:
        so_far[days(entry)] += 1
        turn = Labels(slot=so_far[days(entry)]) if total[days(entry)] > 1 else NOTHING
        yield entry._replace(labels=entry.labels.under(turn))
