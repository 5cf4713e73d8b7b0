"""Wards and Stays: the beds that there are, and those that a session fills."""

import re
from collections.abc import Iterable

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.values import NONE, Names, shown
from mss_multi.formats.sheets.columns import NOTE, SPECIALTY
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, Rows, plain
from mss_multi.formats.sheets.settings import is_strict
from mss_multi.model import InputError, Instance, Stay, Ward
from mss_multi.model.ward import MAX_BEDS, MAX_STAY_DAYS, loads_of_stay

_NO_LIMIT = "no limit"


def _beds(value: Value) -> int | None:
    return (
        None if fold(str(value)) == _NO_LIMIT else values.count(values.without_unit(value, "beds?"))
    )


_NEW_WARD = Column("Ward", plain(values.name), ("Wards", "Name"))
_BEDS = Column("Beds", plain(_beds), ("Number of beds", "Capacity"))


def _read_wards(draft: Draft, entries: Iterable[Entry]) -> None:
    wards: dict[str, Ward] = {}
    stays = draft.tables.get(STAYS, ())
    used = Names((str(row.cell(_WARD.name).value).strip() for row in stays), "ward")
    if WARDS in draft.tables:
        draft.tables[WARDS].names = used
    for entry in entries:
        name, beds = entry[_NEW_WARD], entry[_BEDS]
        if name and name not in used and not entry.has(_BEDS):
            if is_strict(draft):
                draft.skip_remark(entry.cell(_NEW_WARD))
                continue
            draft.warn(f'{entry.place}: "{name}" has no beds and no row in Stays; is it a ward?')
        if name and fold(name) in wards:
            entry.fault(_NEW_WARD, f'"{name}" has two rows')
        elif name:
            try:  # add it without beds first, so that Stays knows it even if its Beds is invalid
                wards[fold(name)] = Ward(name, ())
                wards[fold(name)] = Ward(name, (), beds)
            except InputError as error:
                entry.fault(_BEDS if fold(name) in wards else _NEW_WARD, str(error))
    draft.wards = list(wards.values())


def _write_wards(instance: Instance) -> Rows:
    values.check_distinct(ward.name for ward in instance.wards)
    for ward in instance.wards:
        yield {_NEW_WARD: ward.name, _BEDS: _NO_LIMIT if ward.beds is None else ward.beds}


WARDS: Layout = Layout(
    "Wards",
    (_NEW_WARD, _BEDS, NOTE),
    required=(_NEW_WARD,),
    advice="The wards whose load counts, and the beds that each has for planned surgery. They are "
    "never exceeded. Leave Beds empty for no limit.",
    read=_read_wards,
    write=_write_wards,
    other_names=("Ward",),
    since=2,
)


def _amount(value: Value, what: str, most: int) -> float:
    found = values.number(value)
    if found is None or not 0 <= found <= most:
        raise InputError(f"expected {what} from 0 to {most:,}, and found {shown(value)}")
    return found


def _patients(value: Value) -> float:
    return _amount(values.without_unit(value, "patients?"), "a number of patients", MAX_BEDS)


def _mean_stay(value: Value) -> float:
    return _amount(values.without_unit(value, "days?"), "a number of days", MAX_STAY_DAYS)


def _profile(value: Value) -> list[int]:
    """Parse Beds by day into hundredths of a bed for each day.

    A comma separates days only if a space follows, since it may otherwise be a decimal comma.
    """
    items = [value]
    if isinstance(value, str):
        if (text := fold(value).strip(",; ")) == NONE:
            return []
        if "," in text and not re.search("[; ]", text):
            raise InputError(
                f"in {shown(value)} a comma could separate days or mark decimals; "
                "put semicolons between the days, as in 2; 1.5; 0.5"
            )
        items = [*re.split(r" ?; ?| ?, | ", text)]
    if len(items) > MAX_STAY_DAYS:
        raise InputError(f"it has {len(items):,} days; the limit is {MAX_STAY_DAYS}")
    return [round(100 * _amount(item, "each day's beds", MAX_BEDS)) for item in items]


def _ward(draft: Draft, value: Value) -> str:
    return Names((ward.name for ward in draft.wards), "ward in Wards named").known(value)


_WARD = Column("Ward", _ward, ("Wards",))
_PATIENTS = Column("Patients a session", plain(_patients), ("Patients", "Patients per session"))
_MEAN_STAY = Column(
    "Mean stay", plain(_mean_stay), ("Mean stay (days)", "Average stay", "Length of stay", "Stay")
)
_PROFILE = Column("Beds by day", plain(_profile), ("Profile",))


def _stay(entry: Entry) -> list[int]:
    patients, days, profile = entry[_PATIENTS], entry[_MEAN_STAY], entry[_PROFILE]
    either = f"fill in either {_PATIENTS.name} and {_MEAN_STAY.name}, or {_PROFILE.name}"
    for column in (_PATIENTS, _MEAN_STAY):
        if entry.has(column) == entry.has(_PROFILE):
            entry.fault(column, either)
            break
    return profile or loads_of_stay(Stay(patients or 0, days or 0))


def _read_stays(draft: Draft, entries: Iterable[Entry]) -> None:
    stays: dict[str, dict[str, list[int]]] = {ward.name: {} for ward in draft.wards}
    for entry in entries:
        name, ward, stay = entry[SPECIALTY], entry[_WARD], _stay(entry)
        if name and ward:
            if name in stays[ward]:
                entry.fault(SPECIALTY, f'"{name}" has two rows for "{ward}"')
            stays[ward][name] = stay
    draft.wards = [Ward(ward.name, stays[ward.name], ward.beds) for ward in draft.wards]


def _write_stays(instance: Instance) -> Rows:
    for ward in instance.wards:
        for name, stay in ward.stays:
            profile = "; ".join(f"{load / 100:g}" for load in stay) or NONE
            yield {SPECIALTY: name, _WARD: ward.name, _PROFILE: profile}


STAYS: Layout = Layout(
    "Stays",
    (SPECIALTY, _WARD, _PATIENTS, _MEAN_STAY, _PROFILE, NOTE),
    required=(SPECIALTY, _WARD),
    advice="How many patients one session sends to a ward, and their mean stay in days, counting "
    "the day of surgery. Or, under Beds by day, the beds that it fills on that day, the next, and "
    "so on: 2; 1.5; 0.5.",
    read=_read_stays,
    write=_write_stays,
    other_names=("Stay",),
    since=2,
)
