"""Which columns of a log say when, where and whose a case was."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from itertools import product
from string import ascii_uppercase
from typing import NamedTuple

from mss_multi.formats.tables.sheet import heading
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
_LETTERS = ["".join(it) for size in (1, 2) for it in product(ascii_uppercase, repeat=size)]


class Chosen(NamedTuple):
    position: int
    label: str
    """The column's letter, and its heading only if that is a known word, or the user's own."""


def fit(row: Sequence[object], told: Mapping[str, str]) -> int:
    """How many roles have a heading in this row."""
    words = [*map(_plain, row)]
    return sum(bool(_known(role, words) or _headed(told.get(role, ""), words)) for role in ROLES)


def choose(row: Sequence[object], told: Mapping[str, str]) -> dict[str, Chosen]:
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
        f"the {role} could be in column {listed(label(role, at) for at in its)}; "
        f"choose with --column {role}=LETTER"
        for role, its in found.items()
        if len(its) > 1
    ]
    if lacking := _lacking(found):
        faults.append(
            (f"no heading names the {listed(lacking)}" if row else "there is no row of headings")
            + f"; give a heading or a letter, as in --column {lacking[0].split()[0]}=C"
        )
    if faults:
        raise InputError("\n".join(faults))
    return {role: Chosen(its[0], label(role, its[0])) for role, its in found.items() if its}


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
    return "".join(it for it in unicodedata.normalize("NFD", word) if not unicodedata.combining(it))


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
    found = _headed(name, words) or [at for at, it in enumerate(_LETTERS) if it == name.upper()]
    if not found:
        raise InputError(f'no column is headed "{name}"; give its letter, as in --column {role}=C')
    if any(_OF_A_PATIENT.fullmatch(words[at]) for at in found if at < len(words)):
        raise InputError(f"the column given for the {role} is headed as a patient's own data")
    return found
