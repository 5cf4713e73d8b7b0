"""An instance as facts: for a file, or as the input of an encoding."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from mss_multi.formats.asp import goals, rules
from mss_multi.formats.asp.schedules import schedule_facts
from mss_multi.formats.asp.terms import LARGEST_NUMBER, pool, spans, spell
from mss_multi.formats.versions import format_of
from mss_multi.model import Instance


def instance_text(instance: Instance) -> str:
    """A file that reads back as the same instance."""
    lines = [f"mssFormat({format_of(instance)}).", *constant_lines(instance, ("s_max", "s_count"))]
    if instance.first_date:
        lines.append(f'firstDate("{instance.first_date}").')
    lines += _facts(instance, "newTARGETshare" if instance.repair else "targetShare")
    lines += goals.write(instance.goals, instance.ceilings)
    in_force = schedule_facts(instance, instance.repair.in_force) if instance.repair else ""
    return "\n".join(lines) + "\n" + in_force


def encoding_input(instance: Instance) -> str:
    """The facts that docs/encodings.md promises to an encoding, apart from the constants."""
    days = sorted({day for room in instance.rooms for day, _ in room.open_days})
    lines = [*_facts(instance, "targetShare"), *(f"day({span})." for span in spans(days))]
    # Goals are left out for the paper's problems, whose encodings may define their own goal/2.
    if format_of(instance) > 1:
        # A larger ceiling is left out, since no sum in clingo can exceed it.
        ceilings = {name: n for name, n in instance.ceilings.items() if n < LARGEST_NUMBER}
        lines += goals.write(instance.levels, ceilings)
    if any(quota.per == "week" for quota in instance.quotas):
        lines += (f"weekOf({day},{day - instance.weekday(day)})." for day in days)
    repair = instance.repair
    if repair and not repair.in_force:
        lines.append("nothingInForce.")
    in_force = schedule_facts(instance, repair.in_force, "inForce") if repair else ""
    return "\n".join(lines) + "\n" + in_force


def constants(instance: Instance) -> dict[str, int]:
    last_id = max(
        instance.s_max * (day - 1) + sessions
        for room in instance.rooms
        for day, sessions in room.open_days
    )
    s_max = instance.s_max
    return {"s_max": s_max, "max_session": s_max, "s_count": last_id, "d_count": instance.last_day}


def constant_lines(instance: Instance, names: Iterable[str]) -> list[str]:
    values = constants(instance)
    return [f"#const {name} = {values[name]}." for name in names]


def _facts(instance: Instance, target_predicate: str) -> Iterator[str]:
    def term(name: str) -> str:
        return spell(name, instance)

    yield from (f"specialty({term(name)})." for name in instance.specialties)
    for room in instance.rooms:
        for name in room.specialties:
            yield f"operatingRoom({term(room.name)},{term(name)})."
        if not room.specialties:
            yield f"sessionN({term(room.name)},0,1)."
        by_size = sorted(room.open_days, key=lambda pair: pair[1])
        for sessions, pairs in groupby(by_size, key=lambda pair: pair[1]):
            yield f"sessionN({term(room.name)},{sessions},{pool(day for day, _ in pairs)})."
    for target in instance.targets:
        numbers = f"{target.share},{target.tolerance},{target.period.start},{target.period.end}"
        yield f"{target_predicate}({term(target.specialty)},{numbers})."
    for need in instance.needs:
        yield f"needed({term(need.specialty)},{need.share},{need.period.start},{need.period.end})."
    if repair := instance.repair:
        yield from (f"frozen({span})." for span in spans(repair.frozen_days))
        for cap in repair.caps:
            numbers = f"{cap.period.start},{cap.period.end - 1},{cap.room_days + 1}"
            yield f"limit({term(cap.specialty)},{numbers})."
        if repair.changes_first:
            yield "fewestChangesFirst."
    yield from rules.write(instance)
