"""Owners: the named lists of a specialty, such as "Surgeon A" or "Trauma list"."""

from collections.abc import Iterable, Mapping, Sequence

from mss_multi.model.checks import InputError, checked_names, pairs_of
from mss_multi.model.frozen_mapping import FrozenMapping
from mss_multi.model.wording import with_hint


class Owners(FrozenMapping[str]):
    """The specialty of each owner."""

    def __init__(self, specialties: Mapping[str, str] | Iterable[tuple[str, str]] = ()) -> None:
        pairs = pairs_of(specialties, "owners", '{"Surgeon A": "eyes"}')
        owners = checked_names([owner for owner, _ in pairs], "owner")
        super().__init__(dict(zip(owners, (specialty for _, specialty in pairs), strict=True)))


def check_owner(
    owner: str, specialty: str, declared: Sequence[str], taken: Mapping[str, str]
) -> None:
    """`taken` has the hospital's other names, each with what it names, such as "room"."""
    if owner in taken:
        raise InputError(f'the owner "{owner}" has the name of a {taken[owner]}; rename one')
    if specialty not in declared:
        hinted = with_hint(str(specialty), declared)
        raise InputError(f'the owner "{owner}": there is no declared specialty {hinted}')


def person_of(owner: str, specialty: str) -> str:
    """Somebody who works in two specialties is two owners, such as "Ms Doe (Breast)"."""
    return owner.removesuffix(f" ({specialty})")


def specialty_and_owner(name: str, owners: Mapping[str, str]) -> tuple[str, ...]:
    """The columns specialty and owner for a name in a schedule. Without owners, just the first."""
    if not owners:
        return (name,)
    return (owners[name], name) if name in owners else (name, "")


def name_given(specialty: str, owner: str, owners: Mapping[str, str]) -> str:
    """The name in a schedule for the columns specialty and owner: the owner, if there is one."""
    if not (owners and owner):
        return specialty
    if specialty not in ("", owner, owners.get(owner, specialty)):
        raise InputError(f'"{owner}" is an owner of "{owners[owner]}", not of "{specialty}"')
    return owner
