"""Instances and schedules to and from versioned JSON."""

import hashlib
from itertools import groupby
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
from mss_multi.formats.versions import format_of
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
from mss_multi.model.wording import counted


def read_instance(path: Path) -> Instance:
    return from_file(_decode(path, read_text(path), InstanceFile), str(path))


def instance_json(instance: Instance) -> bytes:
    return _pretty(to_file(instance))


def fingerprint(instance: Instance) -> str:
    """A digest of everything that the instance says."""
    return hashlib.sha256(msgspec.json.encode(to_file(instance))).hexdigest()[:24]


def read_schedule(path: Path, text: str) -> Schedule:
    return _schedule(_decode(path, text, ScheduleFile).sessions)


def schedule_json(schedule: Schedule, cost: dict[str, int]) -> bytes:
    return _pretty(ScheduleFile(format=1, cost=cost, sessions=_entries(schedule)))


def to_file(instance: Instance) -> InstanceFile:
    def span(period: Period) -> tuple[int, int]:
        return period.start, period.end

    repair = instance.repair
    return InstanceFile(
        format=format_of(instance),
        specialties=list(instance.specialties),
        rooms=[RoomEntry(it.name, list(it.specialties), _open_days(it)) for it in instance.rooms],
        targets=[
            TargetEntry(it.specialty, it.share, it.tolerance, *span(it.period))
            for it in instance.targets
        ],
        needs=[NeedEntry(it.specialty, it.share, *span(it.period)) for it in instance.needs],
        first_date=instance.first_date,
        s_max=instance.s_max,
        repair=None
        if repair is None
        else RepairEntry(
            _entries(repair.in_force),
            sorted(repair.frozen_days),
            [CapEntry(it.specialty, it.room_days, *span(it.period)) for it in repair.caps],
            repair.changes_first,
        ),
        quotas=[_quota_entry(it) for it in instance.quotas],
        cycle=instance.cycle,
        wards=[
            WardEntry(it.name, {s: [*n] for s, n in it.stays}, it.beds) for it in instance.wards
        ],
        goals=None if instance.goals is None else [*map(str, instance.goals)],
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
            needs=tuple(Need(it.specialty, it.share, period(it)) for it in file.needs),
            repair=None
            if repair is None
            else Repair(
                _schedule(repair.in_force),
                frozen_days=frozenset(repair.frozen_days),
                caps=tuple(Cap(it.specialty, it.room_days, period(it)) for it in repair.caps),
                changes_first=repair.changes_first,
            ),
            quotas=tuple(_quota(*it) for it in enumerate(file.quotas)),
            cycle=file.cycle,
            wards=tuple(Ward(it.name, it.stays, it.beds) for it in file.wards),
            goals=None if file.goals is None else tuple(file.goals),
            first_date=file.first_date,
            s_max=file.s_max,
            name=name,
        )
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def _room(entry: RoomEntry) -> Room:
    for it in entry.open:
        if it.minutes is not None and len(it.minutes) != it.sessions:
            raise InputError(
                f'room "{entry.name}", from day {it.first}: "minutes" has '
                f"{counted(len(it.minutes), 'length')} for {counted(it.sessions, 'session')}"
            )
    days = [(day, it) for it in entry.open for day in range(it.first, it.last + 1)]
    return Room(
        entry.name,
        tuple(entry.specialties),
        tuple((day, it.sessions) for day, it in days),
        tuple((day, tuple(it.minutes)) for day, it in days if it.minutes),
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
    fields |= {name: sorted(it) for name, it in fields.items() if isinstance(it, frozenset)}
    return QuotaEntry(**fields)


def _entries(schedule: Schedule) -> list[SessionEntry]:
    return [SessionEntry(*row) for row in schedule]


def _schedule(entries: list[SessionEntry]) -> Schedule:
    return Schedule((it.room, it.day, it.slot, it.specialty) for it in entries)


def _pretty(value: object) -> bytes:
    return msgspec.json.format(msgspec.json.encode(value), indent=1) + b"\n"


_File = TypeVar("_File")


def _decode(path: Path, text: str, kind: type[_File]) -> _File:
    try:
        # Not strict: programs write 15.0 and "15" for 15.
        return msgspec.json.decode(text, type=kind, strict=False)
    except RecursionError:
        cause = "its brackets are nested too deeply"
    except msgspec.DecodeError as error:
        cause = str(error)
    if "`$.format`" in cause:
        known = "1 or 2" if kind is InstanceFile else "1"
        later = "; was the file written by a later release?" if "<=" in cause else ""
        cause = f'"format" must be the number {known}{later}'
    elif "(byte " in cause:
        offset = int(cause.rpartition("(byte ")[2].rstrip(")"))
        cause += f" on line {text.encode()[:offset].count(10) + 1}"
    raise InputError(f"{path}: {cause}")
