"""An instance from the facts of docs/formats.md."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from datetime import date
from pathlib import Path
from typing import Any

from mss_multi.formats.asp import goals, rules
from mss_multi.formats.asp.grounding import Facts, Word, ground
from mss_multi.formats.asp.schedules import assignments
from mss_multi.formats.asp.source import STRING, read_source
from mss_multi.formats.asp.terms import TypedFacts
from mss_multi.formats.versions import LATEST
from mss_multi.model import (
    MAX_DAY,
    MAX_SESSIONS,
    Cap,
    InputError,
    Instance,
    Need,
    Period,
    Repair,
    Room,
    Target,
)
from mss_multi.model.wording import listed, nearest, with_hint

Warn = Callable[[str], None]

_FORMAT_1 = {
    "specialty": "SP",
    "operatingRoom": "OR,SP",
    "sessionN": "OR,N,DAY",
    "inactive": "OR,DAY",
    "targetShare": "SP,TARGET,ERROR,START,END",
    "needed": "SP,NEED,START,END",
    "mss": "OR,SID,SP,DAY",
    "newTARGETshare": "SP,TARGET,ERROR,START,END",
    "unusable": "OR,DAY",
    "limit": "SP,FIRST,LAST,N",
    "frozen": "DAY",
    "fewestChangesFirst": "",
    "firstDate": "DATE",
    "mssFormat": "VERSION",
}
_DECLARED = [(1, _FORMAT_1), *rules.PREDICATES.items(), *goals.PREDICATES.items()]
_SINCE = {name: version for version, added in _DECLARED for name in added}
_PREDICATES = {name: labels for _, added in _DECLARED for name, labels in added.items()}
_ARITY = {name: len(labels.split(",")) if labels else 0 for name, labels in _PREDICATES.items()}
_CONSTANT_NAME = re.compile(r"_*[a-z][\w']*", re.ASCII)
_CONSTANT_VALUE = re.compile(rf"(?:{STRING}|[\w\s+*/\\(),'|-])+", re.ASCII)


def read_instance(path: Path, constants: Mapping[str, str], warn: Warn) -> Instance:
    source = read_source(path)
    for name, value in constants.items():
        if not (
            _CONSTANT_NAME.fullmatch(name) and _CONSTANT_VALUE.fullmatch(value)
        ) or re.fullmatch(r"-?\d{10,}", value):
            raise InputError(f"{path}: the constant {name}={value} is not of the form days=90")
        if not re.search(rf"(?<![\w'\"]){name}(?![\w'(\"])", source.text):
            warn(f"the file has no constant {with_hint(name, source.constants)}")
    wanted = {(name, arity): _SINCE[name] for name, arity in _ARITY.items()}
    facts = ground(source, wanted, constants)
    _warn_of_slips(facts, warn)
    try:
        return _Reader(facts, warn).instance(str(path))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _warn_of_slips(facts: Facts, warn: Warn) -> None:
    for remark in facts.remarks[:1]:
        warn(remark)
    known = [name for name, since in _SINCE.items() if since <= max(facts.format, 1)]
    unread = {
        f"{name}/{n}": _SINCE[name]
        for name, n in _ARITY.items()
        if name not in known and (name, n) in facts.signatures
    }
    if unread:
        needed = max(unread.values())
        warn(f"{listed(unread)}: ignored, since the file lacks the fact mssFormat({needed})")
    for name, arity in sorted(facts.signatures):
        if name in known:
            if arity != _ARITY[name]:
                warn(f"{name}/{arity} is ignored: the fact is {name}({_PREDICATES[name]})")
        elif (like := nearest(name, known)) and _ARITY[like] == arity and len(name) > 4:
            warn(f"{name}/{arity} is ignored (did you mean {like}?)")


class _Reader:
    def __init__(self, facts: Facts, warn: Warn) -> None:
        self._facts, self._typed, self._warn = facts, TypedFacts(facts), warn
        self._s_max = 0

    def instance(self, name: str) -> Instance:
        if any(not 1 <= version <= LATEST for (version,) in self._rows("mssFormat")):
            raise InputError("the file was written by a later release; upgrade mss-multi")
        specialties = [name for (name,) in self._rows("specialty")]
        rooms = rules.with_lengths(self._rooms(), self._typed)
        targets = self._rows("newTARGETshare") or self._rows("targetShare")
        return Instance(
            rooms=tuple(rooms),
            specialties=tuple(specialties),
            targets=tuple(Target(s, aim, error, Period(*days)) for s, aim, error, *days in targets),
            needs=tuple(Need(s, need, Period(*days)) for s, need, *days in self._rows("needed")),
            repair=self._repair(rooms),
            **rules.read(self._typed),
            **goals.read(self._typed),
            first_date=self._first_date(),
            s_max=self._s_max,
            name=name,
            quoted_names=self._typed.quoted_names,
        )

    def _rows(self, predicate: str) -> list[tuple[Any, ...]]:
        return self._typed.rows(predicate, _PREDICATES[predicate])

    def _rooms(self) -> list[Room]:
        takes = defaultdict(list)
        for room, specialty in self._rows("operatingRoom"):
            takes[room].append(specialty)
        sessions = self._sessions()
        if idle := [room for room in sessions if room not in takes]:
            rooms = listed(with_hint(room, takes.keys() - sessions.keys()) for room in idle)
            self._warn(f"room {rooms}: no operatingRoom fact, so its sessions do not count")
        known = list(dict.fromkeys([*takes, *sessions]))
        for predicate in ("inactive", "unusable"):
            closures = self._rows(predicate)
            for room, day in closures:
                sessions.get(room, {}).pop(day, None)
            if unknown := dict.fromkeys(room for room, _ in closures if room not in known):
                rooms = listed(with_hint(room, known) for room in unknown)
                self._warn(f"{predicate} closes nothing: there is no room {rooms}")
        return [
            Room(room, tuple(takes[room]), self._open_days(sessions.get(room, {})))
            if room in takes
            else Room(room, (), ())
            for room in known
        ]

    def _sessions(self) -> dict[str, dict[int, int]]:
        sessions: dict[str, dict[int, int]] = defaultdict(dict)
        runs = self._rows("sessionN")
        for room, number, first, last in sorted(runs, key=lambda run: run[1]):
            if first < 1 or last > MAX_DAY:
                day = first if first < 1 else last
                raise InputError(f"sessionN names day {day}; days count from 1 to {MAX_DAY:,}")
            if not 0 <= number <= MAX_SESSIONS:
                raise InputError(f'sessionN gives room "{room}" {number:,} sessions in a day')
            sessions[room].update(dict.fromkeys(range(first, last + 1), number))
        most = max((run[1] for run in runs), default=1)
        stated = (self._typed.constant(name) for name in ("s_max", "max_session"))
        self._s_max = next((value for value in stated if value is not None), max(most, 1))
        if self._s_max < 1:
            raise InputError(f"s_max must be at least 1, not {self._s_max}")
        if most > self._s_max:
            self._warn(
                f"some days have {most} sessions, though s_max is {self._s_max}; "
                "they all count, except those with an id above s_count"
            )
        return sessions

    def _open_days(self, sessions: dict[int, int]) -> tuple[tuple[int, int], ...]:
        if (last_id := self._typed.constant("s_count")) is not None:
            s_max = self._s_max
            sessions = {day: min(n, last_id - s_max * (day - 1)) for day, n in sessions.items()}
        return tuple((day, number) for day, number in sessions.items() if number > 0)

    def _repair(self, rooms: list[Room]) -> Repair | None:
        in_force = assignments(self._typed, self._s_max)
        if not in_force:
            repairing = ("newTARGETshare", "unusable", "limit", "frozen", "fewestChangesFirst")
            if found := [name for name in repairing if self._facts.rows[name, _ARITY[name]]]:
                raise InputError(
                    f"{listed(found)} is for rescheduling, which needs the schedule in force "
                    "as mss/4 facts"
                )
            return None
        frozen = {day for (day,) in self._rows("frozen")}
        if named := {day for _, day in self._rows("unusable")}:
            frozen |= {day for room in rooms for day, _ in room.open_days} - named
        caps = []
        for specialty, first, last, bound in self._rows("limit"):
            if first > last or bound < 1:
                fault = "FIRST is after LAST" if first > last else "N must be at least 1"
                raise InputError(f"in limit({specialty},{first},{last},{bound}), {fault}")
            caps.append(Cap(specialty, bound - 1, Period(first, last + 1)))
        changes_first = bool(self._facts.rows["fewestChangesFirst", 0])
        return Repair(
            in_force, frozen_days=frozenset(frozen), caps=tuple(caps), changes_first=changes_first
        )

    def _first_date(self) -> date | None:
        try:
            match self._facts.rows["firstDate", 1]:
                case []:
                    return None
                case [(Word(text, _),)]:
                    return date.fromisoformat(text)
        except ValueError:
            pass
        raise InputError('write the date of day 1 once, as in firstDate("2027-01-04").')
