"""What a wall defines for itself: the codes of its legend, and its footnotes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Cell, Sheet, Value, fold
from mss_multi.formats.walls.labels import NOTE_WORD, NOTHING, Vocabulary
from mss_multi.formats.walls.placement import Placement

_DEFINITION = re.compile(r"(?:.*[=:])? *([^=:\s][^=:]*?) ?(?:[=:]| [-–] ) ?([^=:]+)")
_MARK = re.compile(r"\*+|[†‡§]+|[¹²³⁴⁵⁶⁷⁸⁹]|\(\d\)|\[\d\]")
_FOOTNOTE = re.compile(rf"\s*({_MARK.pattern})[\s=:-]*(.*\w.*)", re.DOTALL)


class Notation(NamedTuple):
    legend: dict[str, str]
    """The specialty for each code. The codes have been through `fold`."""
    spelt_out: dict[Cell, str]
    """The text of each box that has a footnote mark, with the footnote in brackets in its place."""
    cells: set[Cell]
    """The cells outside the boxes whose whole text was used, so that they need no warning."""


def notation_of(sheet: Sheet, vocabulary: Vocabulary, placement: Placement) -> Notation:
    boxes = {box.cell for box in placement.boxes}
    written = " ".join({fold(str(cell.value)) for cell in boxes})
    notation, specialties = Notation({}, {}, set()), vocabulary.names.specialties

    def define(code: str, name: Value) -> bool:
        """Add a code to the legend if some box uses it and it has no other meaning. Say if so."""
        is_new = code not in specialties and vocabulary.names.holder(code)
        is_used = name in specialties and re.search(
            rf"(?<!\w){re.escape(fold(code))}(?!\w)", written
        )
        if is_code := bool(is_new and is_used and vocabulary.time(code) == NOTHING):
            notation.legend[fold(code)] = specialties.match(name)
        return is_code

    for cell in (cell for cell in sheet.cells() if cell not in boxes):
        right, below = cell._replace(column=cell.column + 1), cell._replace(row=cell.row + 1)
        for beside in [right, below] if placement.is_turned else [right]:
            if beside not in boxes and define(str(cell.value), beside.value):
                notation.cells.update([cell, beside])
                break
        pairs = [*definitions(str(cell.value))]
        defined = [define(code, name) or define(code.split()[-1], name) for code, name in pairs]
        if any(defined) and all(name in specialties for _, name in pairs):
            notation.cells.add(cell)
        if footnote := _FOOTNOTE.fullmatch(str(cell.value)):
            _spell_out(cell, footnote[1], footnote[2], boxes, notation)
    return notation


def definitions(text: str) -> Iterator[tuple[str, str]]:
    """Yield each code and name in a text such as "Key: GS = General, Max Fax = Maxillofacial".

    An item that is not a definition is yielded with an empty name.
    """
    for item in filter(str.strip, re.split(r"[,;\n]", text)):
        if found := _DEFINITION.fullmatch(item):
            yield found[1], found[2]
        elif not NOTE_WORD.fullmatch(fold(item).rstrip(":")):
            yield item, ""


def _spell_out(note: Cell, mark: str, meaning: str, boxes: set[Cell], notation: Notation) -> None:
    """Write a footnote's meaning into each box that has its mark.

    If the mark also stands outside the boxes, the footnote is still reported as a remark.
    """
    if note.position in note.sheet.merged:
        return
    cells = (cell for cell in note.sheet.cells() if cell.value != note.value)
    marked = {cell for cell in cells if mark in _MARK.findall(str(cell.value))}
    in_brackets = f" ({' '.join(re.sub(r'[][()]', ' ', meaning).split())})"
    for cell in marked & boxes:
        text = notation.spelt_out.get(cell, str(cell.value))
        notation.spelt_out[cell] = _MARK.sub(
            lambda it: in_brackets if it[0] == mark else it[0], text
        )
    if marked and marked <= boxes:
        notation.cells.add(note)
