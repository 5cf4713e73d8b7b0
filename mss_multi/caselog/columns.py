"""What a log's headings say: which columns hold the date, room, specialty and times."""

import re
from collections.abc import Mapping, Sequence
from itertools import product
from string import ascii_uppercase

from mss_multi.formats.cells.table import heading
from mss_multi.model import InputError
from mss_multi.model.wording import listed

_CASE = "(case|surg|surgery|surgical|operation|op|procedure|or|theatre|room)?"
_ROOM = "(room|or|ot|theatre|theater)"
_LABEL = "(name|nm|no|nr|number|id|desc|description)?"
_TIME = "(date)?(time|dttm)?"
_PLANNED = "(sched(uled)?|planned|booked|est(imated)?|geplande?|geplante[rs]?)"
_LENGTH = "(duration|length|time|durata|dauer|duree|duracion|duracao|duur)"
_AT = "(ora(di)?|heure(de?)?|hora(de)?)?"
_ANAESTHESIA = "(ana?esthesia|ana?esthetic|ana?es)"
MINUTES = "(min|mins|minutes|minuti|minuten|minutos)"
HOURS = "(hours|hrs?|ore|stunden|std|heures|horas)"
_UNIT = f"(in|en|em)?({MINUTES}|{HOURS})"

# A role is what a column is used for. Each role has patterns for its heading, the preferred one
# first. Headings are matched without letter case, accents, spaces or punctuation.
ROLES = {
    "date": (
        f"(actual)?{_CASE}date|dateof(surgery|operation|procedure|service)|(op|operatie|operations)?datum"
        "|data(intervento|(da)?cirurgia)?|fecha(de)?(cirugia|intervencion)?|dated?intervention",
        "(start|service|session|list|wheelsin|inroom)date|datetime|day|giorno|tag|jour|dia",
    ),
    "room": (
        f"((operating)?{_ROOM}|(or|operating)suite|orroom){_LABEL}|(op)?saal|quirofano|pabellon"
        "|sala(operatoria|deoperaciones|cirurgica)?|salle(doperation)?|(op|operations)sal"
        "|operatiekamer",
        f"(suite|location|op|ok|sal|bloc){_LABEL}",
    ),
    "specialty": (
        f"{_CASE}(speciali?ty|service){_LABEL}|specialita|specialite|especialidade?"
        "|fach(gebiet|richtung|abt|abteilung)?|specialitet|specialisme",
        f"(main|primary|treatment|session|surgeon|consultant)(speciali?ty|service){_LABEL}",
        f"(department|dept|discipline|division|serviceline){_LABEL}"
        "|disciplina|reparto|abteilung|servicio|servico|(opererande)?klinik",
        f"{_CASE}(speciali?ty|service|svc)(code|cd|{_LABEL})",
    ),
    "start": (
        f"(actual)?(time)?(wheelsin|(patient)?(in|into|enter(s|ed)?){_ROOM}|{_ROOM}(in|entry)"
        f"|timein){_TIME}|intime|{_AT}(ingresso|entree|entrada)(in|en|a|al)?"
        "(sala|salle|quirofano|pabellon)?|saaleintritt|beginnsaal(belegung|zeit)|aankomstok"
        "|patienttidstart",
        f"(actual)?{_CASE}(start|begin){_TIME}|(ora)?inizio|(op)?beginn|(heurede)?debut"
        "|(hora(de)?)?inicio",
        f"(setup|{_ANAESTHESIA})start{_TIME}",
        f"{_PLANNED}(start)?{_TIME}|orschedule|time|from|von",
    ),
    "end": (
        f"(actual)?(time)?(wheelsout|(patient)?(out|outof|left|leaves?){_ROOM}|{_ROOM}(out|exit)"
        f"|timeout){_TIME}|outtime|{_AT}(uscita|sortie|salida|saida)(de|del|da)?"
        "(sala|salle|quirofano|pabellon)?|saalaustritt|endesaal(belegung|zeit)|vertrekok"
        "|patienttidslut",
        f"(actual)?{_CASE}(end|finish|stop){_TIME}|(ora)?fine|(op)?ende|(heurede)?fin"
        "|(hora(de)?)?(fin|fim)",
        f"(cleanup|{_ANAESTHESIA})(end|finish|stop){_TIME}",
        f"{_PLANNED}(end|finish){_TIME}|to|until|bis",
    ),
    "minutes": (
        f"(actual|total)?(patient)?in{_ROOM}({_LENGTH}?{_UNIT}|duration)",
        f"(actual|total)?{_CASE}({_LENGTH}?{_UNIT}|{_LENGTH}(h|hh?mm)(?<!timehhmm)|(?!time){_LENGTH})",
        f"{_PLANNED}({_LENGTH}?{_UNIT}|duration|duur|dauer)",
    ),
    "site": (
        "(hospital(site)?|campus|facility)(name|code)?|hopital|etablissement|ospedale|presidio"
        "|krankenhaus|standort",
    ),
}
CANCELLING = re.compile(
    "(is|was|case)?cancel+(ed|ation)?(flag|ind|yn|reason|code|date|time|dttm|ontheday)?"
    "|(reasonfor|dateof)cancel+ation|abgesagt|storniert|annulee?|annullato|cancelad[ao]|suspendid[ao]"
)
_OF_A_PATIENT = re.compile(
    "(patient|paziente|paciente)(name|id|no|number)?|(full|first|last|sur)name|mrn"
    "|dob|dateofbirth|birthdate|(nhs|hospital)(no|number)"
)
_ID = re.compile(
    "(surg|surgical|or)?(case|encounter|log|episode|booking|visit|surgery|operation|op|fall)"
    "(id|no|nr|num|number|nummer|ref)|case|encounter|csn"
)
# Columns that never say whether a case belongs in the plan.
_BESIDE_THE_POINT = re.compile(
    "(patient)?(sex|gender|age).{0,6}|sexe|sexo|sesso|geschlecht|race|ethnic.*|asa.*|.*diagnos.*|icd.*"
    "|cpt.*|opcs.*|procedure(name|code|description)?|side|laterality|.*(surgeon|consultant|nurse).*"
    "|ana?esth.*|weekday|dayof(the)?week|week|month|quarter|year"
)
_IS_PLANNED = re.compile(f"(or)?{_PLANNED}|orschedule")
_MAYBE_ACTUAL = {
    "start": re.compile("(act|real).*(start|begin|in)"),
    "end": re.compile("(act|real).*(end|finish|stop|out)"),
    "minutes": re.compile("(act|real|total|elapsed).*(min|dur|dauer|duur|length|hours)"),
}
_LETTERS = [
    "".join(letters) for size in (1, 2) for letters in product(ascii_uppercase, repeat=size)
]


Cells = Sequence[object]
Told = Mapping[str, str]
"""The heading or letter that the user gave with --column, for each role."""


def fit(row: Cells, told: Told) -> int:
    """How many roles have a heading in this row."""
    words = [*map(heading, row)]
    return sum(bool(_known(role, words) or _headed(told.get(role, ""), words)) for role in ROLES)


class Headings:
    """A log's row of headings. Columns count from 0. `row` is empty if the log has no headings."""

    def __init__(self, row: Cells, told: Told) -> None:
        self._row, self._told, self._words = row, told, [*map(heading, row)]
        self._quotable = {
            at
            for role in ROLES
            for at in _known(role, self._words) + _headed(told.get(role, ""), self._words)
        }
        # With so many known headings, the row cannot be a patient's data, so it may be quoted.
        if fit(row, {}) > 3:
            self._quotable.update(self.spare())

    def word(self, at: int) -> str:
        return self._words[at] if at < len(self._words) else ""

    def label(self, at: int) -> str:
        """Return the column's name for messages: its letter, and its heading if that is safe.

        In a log without headings, the supposed heading could be a patient's data.
        """
        letter = _LETTERS[at] if at < len(_LETTERS) else str(at + 1)
        if at not in self._quotable or not self.word(at):
            return letter
        return f'{letter} "{" ".join(str(self._row[at]).split())}"'

    def choose(self) -> dict[str, int]:
        """The columns to read, by role."""
        told = self._told
        found = {
            role: self._given(told[role], f"--column {role}=C")
            if role in told
            else _known(role, self._words)
            for role in ROLES
        }
        prefers_minutes = "minutes" in told and "end" not in told
        if found["start"] and found["end"] and not prefers_minutes:
            found["minutes"] = []
        elif found["minutes"]:
            found["end"] = []
        for role in _MAYBE_ACTUAL.keys() - told.keys():
            found[role] += self._rivals(role, found[role])
        found["site"] = [at for at in found["site"] if at not in found["room"]][:1]
        faults = [
            f"the {role} could be in column {listed(map(self.label, positions))}; "
            f"choose with --column {role}=LETTER"
            for role, positions in found.items()
            if len(positions) > 1
        ]
        if lacking := _lacking(found):
            cause = f"no heading names the {listed(lacking)}"
            faults.append(
                (cause if self._row else f"there is no row of headings, so {cause}")
                + f"; give a heading or a letter, as in --column {lacking[0].split()[0]}=C"
            )
        if faults:
            raise InputError("\n".join(faults))
        return {role: positions[0] for role, positions in found.items() if positions}

    def find(self, name: str) -> int:
        """The column that --keep or --drop names."""
        first, *others = self._given(name, "--keep C=VALUE or --drop C=VALUE")
        if others:
            raise InputError(f'several columns are headed "{name}"; give the letter of one')
        return first

    def ids(self) -> list[int]:
        """The columns that tell one case from another."""
        return self._matching(_ID) or self._matching(_OF_A_PATIENT)

    def of_cancelling(self) -> list[int]:
        return self._matching(CANCELLING)

    def spare(self) -> list[int]:
        """The columns that might say which rows belong in the plan."""
        known = [pattern for role in ROLES if role != "site" for pattern in ROLES[role]]
        known.remove(ROLES["room"][-1])  # a Location beside the room may be a site
        known += (it.pattern for it in (_OF_A_PATIENT, _ID, _BESIDE_THE_POINT))
        taken = self._matching(re.compile("|".join(known)))
        return [at for at in range(len(self._words)) if at not in taken]

    def _rivals(self, role: str, found: list[int]) -> list[int]:
        """If `found` has a planned time, return the unknown columns that may hold the real one."""
        if not any(_IS_PLANNED.match(self._words[at]) for at in found):
            return []
        return [at for at in self.spare() if _MAYBE_ACTUAL[role].match(self._words[at])]

    def _matching(self, pattern: re.Pattern[str]) -> list[int]:
        return [at for at, word in enumerate(self._words) if pattern.fullmatch(word)]

    def _given(self, name: str, example: str) -> list[int]:
        found = _headed(name, self._words) or [
            at for at, letters in enumerate(_LETTERS) if letters == name.upper()
        ]
        if not found:
            raise InputError(f'no column is headed "{name}"; give its letter, as in {example}')
        if {*found} & {*self._matching(_OF_A_PATIENT)}:
            raise InputError(f'column "{name}" seems to hold a patient\'s own data; choose another')
        return found


def _lacking(found: Mapping[str, list[int]]) -> list[str]:
    there = {
        "date": found["date"] or found["start"],
        "room": found["room"],
        "specialty": found["specialty"],
        "minutes (or start and end)": found["minutes"] or (found["start"] and found["end"]),
    }
    return [what for what, columns in there.items() if not columns]


def _known(role: str, words: Sequence[str]) -> list[int]:
    fitting = (
        [at for at, word in enumerate(words) if re.fullmatch(pattern, word)]
        for pattern in ROLES[role]
    )
    found: list[int] = next(filter(None, fitting), [])
    # If there are both "Start date" and "Start time", prefer the time.
    if role in ("start", "end"):
        return [at for at in found if not words[at].endswith("date")] or found
    return found


def _headed(name: str, words: Sequence[str]) -> list[int]:
    """Return the columns that have this heading.

    A single letter always means a column's letter, and matches no heading. Otherwise it could match
    a cell of data, such as "F" for female.
    """
    wanted = heading(name)
    return [at for at, word in enumerate(words) if word == wanted] if len(wanted) > 1 else []
