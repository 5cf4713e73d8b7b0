"""Instances and schedules to and from versioned JSON."""

import hashlib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import fields
from itertools import count, groupby
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from mss_multi.formats.json_entries import (
    CapEntry,
    InstanceFile,
    NeedEntry,
    OpenDays,
    QuotaEntry,
    RepairEntry,
    RoomEntry,
    ScheduleFile,
    SessionEntry,
    TargetEntry,
    WardEntry,
)
from mss_multi.formats.text import read_text
from mss_multi.formats.versions import LATEST, format_of
from mss_multi.model import (
    MAX_SESSIONS,
    Cap,
    InputError,
    Instance,
    Need,
    Period,
    Quota,
    Repair,
    Room,
    Schedule,
    Target,
    Ward,
)
from mss_multi.model.days import runs
from mss_multi.model.goals import Blend, Goal
from mss_multi.model.owners import name_given, specialty_and_owner
from mss_multi.model.wording import counted

_STORED_FIELDS: dict[type, Collection[str]] = {
    Instance: InstanceFile.__struct_fields__,
    Room: (*RoomEntry.__struct_fields__, "open_days", "minutes"),
    Target: (*TargetEntry.__struct_fields__, "period"),
    Need: (*NeedEntry.__struct_fields__, "period"),
    Cap: (*CapEntry.__struct_fields__, "period"),
    Repair: RepairEntry.__struct_fields__,
    Quota: QuotaEntry.__struct_fields__,
    Ward: WardEntry.__struct_fields__,
}


def read_instance(path: Path) -> Instance:
    return from_file(_decode(path, read_text(path), InstanceFile), str(path))


def instance_json(instance: Instance) -> bytes:
    return _pretty(to_file(instance))


def fingerprint(instance: Instance) -> str:
    """Return a digest of the instance's content, including fields that have no JSON form yet."""
    said = msgspec.json.encode(to_file(instance))
    if unstored := list(_unstored(instance, "instance")):
        said += msgspec.json.encode(unstored, enc_hook=repr, order="sorted")
    return hashlib.sha256(said).hexdigest()[:24]


def _unstored(value: Any, place: str) -> Iterator[tuple[str, object]]:
    """Yield each field that `to_file` does not store, unless it has its default value."""
    stored = next(names for kind, names in _STORED_FIELDS.items() if isinstance(value, kind))
    for field in fields(value):
        content = getattr(value, field.name)
        if field.name not in stored:
            if field.compare and content != field.default:
                yield f"{place}.{field.name}", content
            continue
        parts = content if isinstance(content, tuple) else (content,)
        if parts and isinstance(parts[0], tuple(_STORED_FIELDS)):
            for number, part in enumerate(parts):
                yield from _unstored(part, f"{place}.{field.name}[{number}]")


def read_schedule(path: Path, text: str, owners: Mapping[str, str]) -> Schedule:
    sessions = _decode(path, text, ScheduleFile).sessions
    try:
        return _schedule(sessions, owners)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def schedule_json(schedule: Schedule, cost: dict[str, int], owners: Mapping[str, str]) -> bytes:
    sessions = [
        SessionEntry(*row[:3], *specialty_and_owner(row.specialty, owners)) for row in schedule
    ]
    return _pretty(ScheduleFile(format=1, cost=cost, sessions=sessions))


def to_file(instance: Instance) -> InstanceFile:
    def span(period: Period) -> tuple[int, int]:
        return period.start, period.end

    repair = instance.repair
    return InstanceFile(
        format=format_of(instance),
        specialties=list(instance.specialties),
        rooms=[
            RoomEntry(room.name, list(room.specialties), _open_days(room))
            for room in instance.rooms
        ],
        targets=[
            TargetEntry(target.specialty, target.share, target.tolerance, *span(target.period))
            for target in instance.targets
        ],
        needs=[
            NeedEntry(need.specialty, need.share, *span(need.period)) for need in instance.needs
        ],
        first_date=instance.first_date,
        s_max=instance.s_max,
        repair=None
        if repair is None
        else RepairEntry(
            [SessionEntry(*row) for row in repair.in_force],
            sorted(repair.frozen_days),
            [CapEntry(cap.specialty, cap.room_days, *span(cap.period)) for cap in repair.caps],
            repair.changes_first,
        ),
        quotas=[_quota_entry(quota) for quota in instance.quotas],
        cycle=instance.cycle,
        wards=[
            WardEntry(ward.name, {s: [*n] for s, n in ward.stays}, ward.beds)
            for ward in instance.wards
        ],
        goals=None if instance.goals is None else [*map(_goal_entry, instance.goals)],
        ceilings=_by_name(instance.ceilings),
        owners=dict(instance.owners),
    )


def from_file(file: InstanceFile, name: str) -> Instance:
    def period(entry: TargetEntry | NeedEntry | CapEntry) -> Period:
        return Period(entry.start, entry.end)

    try:
        spans = [span for room in file.rooms for span in room.open]
        if any(span.first > span.last for span in spans):
            raise InputError('in "open", a "first" day is after its "last"')
        if sum(span.last - span.first + 1 for span in spans) > MAX_SESSIONS:
            raise InputError(f"there are more than {MAX_SESSIONS:,} sessions")
        repair = file.repair
        return Instance(
            rooms=tuple(map(_room, file.rooms)),
            specialties=tuple(file.specialties),
            targets=tuple(
                Target(t.specialty, t.share, t.tolerance, period(t)) for t in file.targets
            ),
            needs=tuple(Need(need.specialty, need.share, period(need)) for need in file.needs),
            repair=None
            if repair is None
            else Repair(
                _schedule(repair.in_force, file.owners),
                frozen_days=frozenset(repair.frozen_days),
                caps=tuple(Cap(cap.specialty, cap.room_days, period(cap)) for cap in repair.caps),
                changes_first=repair.changes_first,
            ),
            quotas=tuple(_quota(*numbered) for numbered in enumerate(file.quotas)),
            cycle=file.cycle,
            wards=tuple(Ward(ward.name, ward.stays, ward.beds) for ward in file.wards),
            goals=None if file.goals is None else tuple(map(_goal, file.goals, count(1))),
            ceilings=file.ceilings,
            owners=file.owners,
            first_date=file.first_date,
            s_max=file.s_max,
            name=name,
        )
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def _room(entry: RoomEntry) -> Room:
    for opening in entry.open:
        if opening.minutes is not None and len(opening.minutes) != opening.sessions:
            raise InputError(
                f'room "{entry.name}", from day {opening.first}: "minutes" has '
                f"{counted(len(opening.minutes), 'length')} "
                f"for {counted(opening.sessions, 'session')}"
            )
    days = [
        (day, opening) for opening in entry.open for day in range(opening.first, opening.last + 1)
    ]
    return Room(
        entry.name,
        tuple(entry.specialties),
        tuple((day, opening.sessions) for day, opening in days),
        tuple((day, tuple(opening.minutes)) for day, opening in days if opening.minutes),
    )


def _open_days(room: Room) -> list[OpenDays]:
    minutes = dict(room.minutes)
    alike = groupby(room.open_days, key=lambda pair: (pair[1], minutes.get(pair[0])))
    return [
        OpenDays(first, last, sessions, list(lengths) if lengths else None)
        for (sessions, lengths), pairs in alike
        for first, last in runs(day for day, _ in pairs)
    ]


def _quota(index: int, entry: QuotaEntry) -> Quota:
    try:
        return Quota(**msgspec.structs.asdict(entry))
    except InputError as error:
        note = f' ("{entry.note}")' if entry.note.isprintable() and entry.note else ""
        raise InputError(f"quota {index + 1}{note}: {error}") from None


def _quota_entry(quota: Quota) -> QuotaEntry:
    fields: dict[str, Any] = {name: getattr(quota, name) for name in QuotaEntry.__struct_fields__}
    fields |= {
        name: sorted(value) for name, value in fields.items() if isinstance(value, frozenset)
    }
    return QuotaEntry(**fields)


def _goal_entry(goal: Goal) -> str | dict[str, int]:
    return _by_name(goal) if isinstance(goal, Blend) else str(goal)


def _goal(entry: str | dict[str, int], place: int) -> Goal:
    try:
        return entry if isinstance(entry, str) else Blend(entry)
    except InputError as error:
        raise InputError(f"goal {place}: {error}") from None


def _by_name(numbers: Mapping[str, int]) -> dict[str, int]:
    return {str(name): number for name, number in numbers.items()}


def _schedule(entries: list[SessionEntry], owners: Mapping[str, str]) -> Schedule:
    def name(number: int, entry: SessionEntry) -> str:
        try:
            return name_given(entry.specialty, entry.owner or "", owners)
        except InputError as error:
            raise InputError(f"session {number}: {error}") from None

    return Schedule((it.room, it.day, it.slot, name(n, it)) for n, it in enumerate(entries, 1))


def _pretty(value: object) -> bytes:
    return msgspec.json.format(msgspec.json.encode(value), indent=1) + b"\n"


_File = TypeVar("_File")


def _decode(path: Path, text: str, kind: type[_File]) -> _File:
    try:
        # Decoding is not strict, because other programs write 15 as 15.0 or "15".
        return msgspec.json.decode(text, type=kind, strict=False)
    except RecursionError:
        cause = "its brackets are nested too deeply"
    except msgspec.DecodeError as error:
        cause = str(error)
    if "`$.format`" in cause:
        known = f"1 to {LATEST}" if kind is InstanceFile else "1"
        later = "; was the file written by a later release?" if "<=" in cause else ""
        cause = f'"format" must be the number {known}{later}'
    elif "(byte " in cause:
        offset = int(cause.rpartition("(byte ")[2].rstrip(")"))
        cause += f" on line {text.encode()[:offset].count(10) + 1}"
    raise InputError(f"{path}: {cause}")
