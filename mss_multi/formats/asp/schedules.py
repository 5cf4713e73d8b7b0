"""Schedules as mss/4 facts, or as clingo prints them."""

import json
import re
from pathlib import Path

from mss_multi.formats.asp.grounding import ground
from mss_multi.formats.asp.source import STRING, read_source
from mss_multi.formats.asp.terms import TypedFacts, spell
from mss_multi.model import InputError, Instance, Schedule

_ANSWER = re.compile(r"^[ \t]*Answer: *\d+.*\n\s*(.*)|^ANSWER\n(.*)", re.MULTILINE)
_PRINTED = re.compile(r"^(clingo version|pyclingo version|UNSATISFIABLE|UNKNOWN)", re.MULTILINE)
_ATOM = re.compile(rf"(?:{STRING}|[^\s\"])+")
_BARE_ANSWER = re.compile(r"^.*\bmss\(.*\)[ \t]*$", re.MULTILINE)
_FULL_STOP = re.compile(rf"{STRING}|%.*|(\.)")


def read_schedule(path: Path, text: str, instance: Instance) -> Schedule:
    answer = _last_answer(path, text)
    if answer is not None:
        text = "".join(f"{atom.rstrip('.')}. " for atom in answer if atom.startswith("mss("))
    facts = ground(read_source(path, text), {("mss", 4): 1}, {})
    try:
        schedule = assignments(TypedFacts(facts), instance.s_max)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if not schedule:
        raise InputError(f"{path}: there is no mss(OR,SID,SP,DAY) in it")
    return schedule


def assignments(facts: TypedFacts, s_max: int) -> Schedule:
    return Schedule(
        (room, day, session_id - s_max * (day - 1), specialty)
        for room, session_id, specialty, day in facts.rows("mss", "OR,SID,SP,DAY")
    )


def schedule_facts(instance: Instance, schedule: Schedule, predicate: str = "mss") -> str:
    names = {name for row in schedule for name in (row.room, row.specialty)}
    term = {name: spell(name, instance) for name in names}
    return "".join(
        f"{predicate}({term[room]},{instance.s_max * (day - 1) + slot},{term[name]},{day}).\n"
        for room, day, slot, name in schedule
    )


def _last_answer(path: Path, text: str) -> list[str] | None:
    """The atoms of the last answer in clingo's output, or None if the text is a program."""
    if text.lstrip().startswith("{") and '"Witnesses"' in text:
        try:
            return list(map(str, json.loads(text)["Call"][-1]["Witnesses"][-1]["Value"]))
        except (ValueError, LookupError, TypeError):
            raise InputError(
                f"{path}: clingo's JSON output is cut short or has no answer"
            ) from None
    if answers := _ANSWER.findall(text):
        return _ATOM.findall("".join(answers[-1]))
    if _PRINTED.search(text):
        raise InputError(f"{path}: clingo's output holds no answer")
    bare = _BARE_ANSWER.findall(text)  # as printed with --verbose=0
    if bare and not any(_FULL_STOP.findall(text)):
        return _ATOM.findall(bare[-1]) if len(_ATOM.findall(bare[-1])) > 1 else _ATOM.findall(text)
    return None
