"""Finding a log's date, room, specialty and times, and reading those columns alone."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice, product
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from mss_multi.formats.tables.csv_files import csv_rows
from mss_multi.formats.tables.sheet import HEADER_ROWS, fold, heading
from mss_multi.formats.tables.workbooks import SECONDS, open_in_child, plain_sheets
from mss_multi.formats.text import read_bytes, read_text
from mss_multi.model import InputError
from mss_multi.model.wording import listed

_CASE = "(case|surgery|surgical|operation|op|procedure|or|theatre|room)?"
_ROOM = "(room|or|theatre|theater)"
_LABEL = "(name|no|nr|number|id|desc|description)?"
_TIME = "(date)?(time|dttm)?"
_PLANNED = "(scheduled|planned|booked|estimated)"
_LENGTH = "(duration|length|time|durata|dauer|duree|duracion|duracao)"
_MINUTES = "(in)?(min|mins|minutes|minuti|minuten|minutos)"

# Without case, accents, spaces or punctuation. Of a role's patterns, the first that fits holds.
ROLES = {
    "date": (
        f"(actual)?{_CASE}date|dateof(surgery|operation|procedure|service)|(op)?datum"
        "|data(intervento|(da)?cirurgia)?|fecha(de)?(cirugia|intervencion)?|dated?intervention",
        "(start|service|session|list)date|datetime|day|giorno|tag|jour|dia",
    ),
    "room": (
        f"((operating)?{_ROOM}|(or|operating)suite|orroom){_LABEL}|(op)?saal|quirofano"
        "|sala(operatoria|deoperaciones|cirurgica)?|salle(doperation)?",
        f"(suite|location|op|bloc){_LABEL}",
    ),
    "specialty": (
        f"{_CASE}(speciali?ty|service){_LABEL}|specialita|specialite|especialidade?"
        "|fach(gebiet|richtung|abteilung)?",
        f"(department|dept|discipline|division|serviceline){_LABEL}"
        "|disciplina|reparto|abteilung|servicio|servico",
    ),
    "start": (
        f"(actual)?(wheelsin|(patient)?in(to)?{_ROOM}|{_ROOM}in|timein){_TIME}|intime"
        "|(ora)?ingresso(in)?(sala)?|entree(en)?(salle)?|(horade)?entrada|saaleintritt",
        f"(actual)?{_CASE}(start|begin){_TIME}|(ora)?inizio|(op)?beginn|(heurede)?debut"
        "|(hora(de)?)?inicio",
        f"{_PLANNED}(start)?{_TIME}|orschedule|time|from|von",
    ),
    "end": (
        f"(actual)?(wheelsout|(patient)?out(of)?{_ROOM}|{_ROOM}out|timeout){_TIME}|outtime"
        "|(ora)?uscita(sala)?|sortie(de)?(salle)?|(horade)?(salida|saida)|saalaustritt",
        f"(actual)?{_CASE}(end|finish|stop){_TIME}|(ora)?fine|(op)?ende|(heurede)?fin"
        "|(hora(de)?)?(fin|fim)",
        f"{_PLANNED}(end|finish){_TIME}|to|until|bis",
    ),
    "minutes": (
        f"(actual|total)?{_CASE}({_LENGTH}?{_MINUTES}|(?!time){_LENGTH})",
        f"{_PLANNED}({_LENGTH}?{_MINUTES}|duration)",
    ),
}
_OF_A_PATIENT = re.compile(
    "(patient|paziente|paciente)(name|id|no|number)?|(full|first|last|sur)name|mrn"
    "|dob|dateofbirth|birthdate"
)
_LETTERS = [
    "".join(letters) for size in (1, 2) for letters in product(ascii_uppercase, repeat=size)
]


Cells = Sequence[object]
Told = Mapping[str, str]
"""By role, the heading or letter that the user gave."""


class Chosen(NamedTuple):
    position: int
    label: str
    """The column's letter, and its heading only if that is a known word or the user gave it."""


def _fit(row: Cells, told: Told) -> int:
    """How many roles have a heading in this row."""
    words = [*map(_plain, row)]
    return sum(bool(_known(role, words) or _headed(told.get(role, ""), words)) for role in ROLES)


def _choose(row: Cells, told: Told) -> dict[str, Chosen]:
    """The columns to read, by role. A log without headings has an empty `row`."""
    words = [*map(_plain, row)]
    found = {
        role: _told(role, told[role], words) if role in told else _known(role, words)
        for role in ROLES
    }
    prefers_minutes = "minutes" in told and "end" not in told
    if found["start"] and found["end"] and not prefers_minutes:
        found["minutes"] = []
    elif found["minutes"]:
        found["end"] = []

    def label(role: str, at: int) -> str:
        letter = _LETTERS[at] if at < len(_LETTERS) else str(at + 1)
        safe = at in _known(role, words) + _headed(told.get(role, ""), words)
        return f'{letter} "{" ".join(str(row[at]).split())}"' if safe else letter

    faults = [
        f"the {role} could be in column {listed(label(role, at) for at in positions)}; "
        f"choose with --column {role}=LETTER"
        for role, positions in found.items()
        if len(positions) > 1
    ]
    if lacking := _lacking(found):
        faults.append(
            (f"no heading names the {listed(lacking)}" if row else "there is no row of headings")
            + f"; give a heading or a letter, as in --column {lacking[0].split()[0]}=C"
        )
    if faults:
        raise InputError("\n".join(faults))
    return {
        role: Chosen(positions[0], label(role, positions[0]))
        for role, positions in found.items()
        if positions
    }


def _lacking(found: Mapping[str, list[int]]) -> list[str]:
    there = {
        "date": found["date"] or found["start"],
        "room": found["room"],
        "specialty": found["specialty"],
        "minutes (or start and end)": found["minutes"] or (found["start"] and found["end"]),
    }
    return [what for what, columns in there.items() if not columns]


def _plain(cell: object) -> str:
    word = heading(cell) if isinstance(cell, str) else ""
    return "".join(
        letter for letter in unicodedata.normalize("NFD", word) if not unicodedata.combining(letter)
    )


def _known(role: str, words: Sequence[str]) -> list[int]:
    fitting = (
        [at for at, word in enumerate(words) if re.fullmatch(pattern, word)]
        for pattern in ROLES[role]
    )
    return next(filter(None, fitting), [])


def _headed(name: str, words: Sequence[str]) -> list[int]:
    """One letter is always a column's letter, since cells such as "F" are common."""
    wanted = _plain(name)
    return [at for at, word in enumerate(words) if word == wanted] if len(wanted) > 1 else []


def _told(role: str, name: str, words: Sequence[str]) -> list[int]:
    found = _headed(name, words) or [
        at for at, letters in enumerate(_LETTERS) if letters == name.upper()
    ]
    if not found:
        raise InputError(f'no column is headed "{name}"; give its letter, as in --column {role}=C')
    if any(_OF_A_PATIENT.fullmatch(words[at]) for at in found if at < len(words)):
        raise InputError(f"the column given for the {role} is headed as a patient's own data")
    return found


_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_MEGABYTES = 2000
_LEAST_FIT = 2  # one word such as "Theatre" may be a title, or a cell of data


@dataclass
class Extract:
    labels: dict[str, str]
    """By role, how messages may name its column."""
    rows: dict[int, tuple[object, ...]] = field(default_factory=dict, repr=False)
    """By row number, a cell for each of ROLES; "" where there is none."""
    shifted: list[int] = field(default_factory=list)
    """The rows that have more cells than there are headings."""


def read_extract(path: Path, told: Told, sheet: str | None) -> Extract:
    if path.suffix.lower() in _WORKBOOKS:
        return _from_workbook(path, told, sheet)
    text = read_text(path)
    with naming(path):
        if sheet:
            raise InputError("only a workbook has sheets; leave out --sheet")
        return _extract(csv_rows(text, partial(_separator_score, told=told), strict=True), told)


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before each line of an error."""
    try:
        yield
    except InputError as error:
        raise InputError("\n".join(f"{path}: {line}" for line in str(error).splitlines())) from None


def _extract(rows: Iterator[Cells], told: Told) -> Extract:
    top = list(islice(rows, HEADER_ROWS))
    headings = _headings(top, told)
    chosen = _choose(headings, told)
    extract = Extract({role: column.label for role, column in chosen.items()})
    positions = [chosen[role].position if role in chosen else -1 for role in ROLES]
    above = top.index(headings) + 1 if headings else 0
    for number, row in enumerate(chain(top[above:], rows), above + 1):
        if headings and _filled(row[len(headings) :]):
            extract.shifted.append(number)
        elif _filled(row) and row != headings:
            extract.rows[number] = tuple(
                [row[at] if 0 <= at < len(row) else "" for at in positions]
            )
    return extract


def _filled(cells: Cells) -> bool:
    return any(str(cell).strip() for cell in cells)


def _headings(top: Iterable[Cells], told: Told) -> Cells:
    best = max(top, key=partial(_fit, told=told), default=())
    return best if _fit(best, told) >= _LEAST_FIT else ()


def _separator_score(top: Iterator[Cells], told: Told) -> tuple[int, int]:
    """How many headings a separator uncovers, and how many cells."""
    rows: list[Cells] = []
    with suppress(InputError):  # the rows above a stray quotation mark still count
        rows.extend(top)
    return _fit(_headings(rows, told), told), sum(map(len, rows))


def _from_workbook(path: Path, told: Told, sheet: str | None) -> Extract:
    read = partial(_from_best_sheet, read_bytes(path), told, sheet)
    ending = open_in_child(read, "python_calamine", _MEGABYTES)
    with naming(path):
        if ending.kind in ("timeout", "memout"):
            raise InputError(f"too large to open in {SECONDS} s and {_MEGABYTES} MB; save as CSV")
        if ending.bad_input:
            raise InputError(ending.message)
        if ending.kind != "returned":  # the library's own words may quote a cell
            raise InputError("it is empty, damaged, protected, or no workbook")
    extract: Extract = ending.value
    return extract


def _from_best_sheet(data: bytes, told: Told, wanted: str | None) -> Extract:
    sheets = {
        sheet.number: sheet
        for sheet in plain_sheets(data)
        if not wanted or fold(wanted) in (fold(sheet.name), str(sheet.number))
    }
    fits = {
        number: _fit(_headings(islice(sheet.rows(), HEADER_ROWS), told), told)
        for number, sheet in sheets.items()
        if not sheet.is_empty
    }
    best = [number for number in fits if fits[number] == max(fits.values())]
    if not best:
        raise InputError(f'there is no filled sheet "{wanted}"' if wanted else "it has no cells")
    if len(best) > 1:
        raise InputError(f"the log could be sheet {listed(best)}; choose, as in --sheet {best[0]}")
    return _extract(sheets[best[0]].rows(), told)
