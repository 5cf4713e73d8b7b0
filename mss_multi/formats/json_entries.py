"""The stored JSON form of instances and schedules. It must not change when the model does."""

from datetime import date
from typing import Annotated, Any

import msgspec
from msgspec import Meta

from mss_multi.formats.versions import LATEST
from mss_multi.model import (
    MAX_DAY,
    MAX_SESSIONS,
)
from mss_multi.model.quota import Per, Unit

Day = Annotated[int, Meta(ge=1, le=MAX_DAY)]
Number = Annotated[int, Meta(ge=-(2**31) + 1, le=2**31 - 2)]
Percent = Annotated[int, Meta(ge=0, le=100)]
Start = Annotated[Number, Meta(description="The period's first day.")]
End = Annotated[Number, Meta(description="The first day after the period.")]


class _Stored(msgspec.Struct, forbid_unknown_fields=True, omit_defaults=True):
    pass


class OpenDays(_Stored):
    """The room has this many sessions on each day from `first` to `last`, both included."""

    first: Day
    last: Day
    sessions: Annotated[int, Meta(ge=1)]
    minutes: list[int] | None = None


class RoomEntry(_Stored):
    name: str
    specialties: list[str]
    open: list[OpenDays]


class TargetEntry(_Stored):
    specialty: str
    share: Percent
    tolerance: Percent
    start: Start
    end: End


class NeedEntry(_Stored):
    specialty: str
    share: Percent
    start: Start
    end: End


class CapEntry(_Stored):
    """The specialty appears on at most this many room-days of the period."""

    specialty: str
    room_days: Annotated[int, Meta(ge=0, le=MAX_SESSIONS)]
    start: Start
    end: End


class SessionEntry(msgspec.Struct):
    room: str
    day: Number
    slot: Number
    specialty: str
    owner: str | msgspec.UnsetType | None = msgspec.UNSET


class RepairEntry(_Stored):
    """Makes the instance a rescheduling problem."""

    in_force: list[SessionEntry]
    frozen_days: list[Day] = []
    caps: list[CapEntry] = []
    changes_first: bool = False


class QuotaEntry(_Stored):
    """In each window of the chosen sessions, the specialties have from `least` to `most`."""

    specialties: list[str]
    rooms: list[str] | None = None
    days: list[Day] | None = None
    slots: list[int] | None = None
    per: Per = "all"
    unit: Unit = "sessions"
    least: int | None = None
    most: int | None = None
    weight: int | None = None
    relative: bool = False
    note: str = ""


class WardEntry(_Stored):
    """A stay has the hundredths of a bed that one session fills on its day, the next, and so on."""

    name: str
    stays: dict[str, list[int]]
    beds: int | None = None


class InstanceFile(_Stored):
    """An instance of mss-multi. Format 2 adds a hospital's rules; 3, blends; 4, owners."""

    format: Annotated[int, Meta(ge=1, le=LATEST)]
    specialties: list[str]
    rooms: list[RoomEntry]
    targets: list[TargetEntry] = []
    needs: list[NeedEntry] = []
    first_date: date | None = None
    s_max: Annotated[int, Meta(ge=0, description="Session ids a day; 0 infers it.")] = 0
    repair: RepairEntry | None = None
    quotas: list[QuotaEntry] = []
    cycle: int | None = None
    wards: list[WardEntry] = []
    goals: list[str | dict[str, int]] | None = None
    ceilings: dict[str, int] = {}
    owners: dict[str, str] = {}
    schema: str | None = msgspec.field(default=None, name="$schema")


class ScheduleFile(msgspec.Struct, kw_only=True):
    format: Annotated[int, Meta(ge=1, le=1)]
    cost: dict[str, int] = {}
    sessions: list[SessionEntry]


def instance_schema() -> dict[str, Any]:
    dialect = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": dialect, **msgspec.json.schema(InstanceFile)}
