"""Owners: the surgeons and other named lists, each with its specialty."""

from collections import defaultdict
from collections.abc import Iterable

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.sheets.columns import NOTE, SPECIALTY
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, Rows, plain
from mss_multi.model import InputError, Instance, Quota
from mss_multi.model.owners import check_owner, person_of

_NO_LIMIT = "no limit"


def _rooms_at_once(value: Value) -> int | None:
    return None if fold(str(value)) == _NO_LIMIT else values.count(value)


_OWNER = Column("Owner", plain(values.name), ("Owners", "Surgeon", "Consultant", "List", "Name"))
_AT_ONCE = Column("Rooms at once", plain(_rooms_at_once))


def _read_owners(draft: Draft, entries: Iterable[Entry]) -> None:
    rows = [(entry, entry[_OWNER], entry[SPECIALTY]) for entry in entries]
    taken = dict.fromkeys(draft.takes, "room")
    taken |= {
        name: "specialty" for names in (draft.declared, *draft.takes.values()) for name in names
    }
    known = values.Names(taken, "name")
    by_person: dict[str, list[tuple[Entry, str]]] = defaultdict(list)
    for entry, name, specialty in rows:
        if not name or not specialty:
            continue
        specialties = {other for _, same, other in rows if same and fold(same) == fold(name)}
        owner = f"{name} ({specialty})" if len(specialties) > 1 else name
        try:
            check_owner(known.match(owner), specialty, draft.declared, taken)
        except InputError as error:
            entry.fault(_OWNER, str(error))
            continue
        if owner in draft.specialties:
            entry.fault(_OWNER, f'"{name}" has two rows for "{specialty}"')
        draft.owners[owner] = specialty
        draft.specialties.add(owner)
        by_person[fold(person_of(owner, specialty))].append((entry, owner))
    for lists in by_person.values():
        limits = [entry[_AT_ONCE] if entry.has(_AT_ONCE) else 1 for entry, _ in lists]
        if most := [limit for limit in limits if limit is not None]:
            names, note = [owner for _, owner in lists], _AT_ONCE.name.lower()
            place = lists[0][0].place
            draft.quotas.append(Quota(names, per="slot", most=min(most), note=note, place=place))


def _write_owners(instance: Instance) -> Rows:
    """Yield a row for each owner. All get "no limit", since their limits are written to Quotas."""
    values.check_distinct(instance.assignable)
    for owner, specialty in instance.owners.items():
        yield {_OWNER: owner, SPECIALTY: specialty, _AT_ONCE: _NO_LIMIT}


OWNERS = Layout(
    "Owners",
    (_OWNER, SPECIALTY, _AT_ONCE, NOTE),
    required=(_OWNER, SPECIALTY),
    advice='The surgeons, and other named lists such as "Trauma list", each with its specialty. '
    "Each is in one room at a time, unless Rooms at once says more. Somebody who works in two "
    "specialties has two rows. Absences, Fixed sessions, Wanted and Stays take an owner under "
    "Specialty.",
    read=_read_owners,
    write=_write_owners,
    since=4,
)
