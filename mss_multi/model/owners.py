"""Owners: the named lists of a specialty, such as "Surgeon A" or "Trauma list"."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from mss_multi.model.checks import InputError, check_names
from mss_multi.model.wording import with_hint


class Owners(Mapping[str, str]):
    """A read-only specialty for each owner."""

    def __init__(self, specialties: Mapping[str, str] | Iterable[tuple[str, str]] = ()) -> None:
        try:
            pairs = [*specialties.items()] if isinstance(specialties, Mapping) else [*specialties]
            self._specialties: dict[str, str] = dict(pairs)
        except (TypeError, ValueError):
            raise InputError('owners are given as in {"Surgeon A": "eyes"}') from None
        check_names((owner for owner, _ in pairs), "owner")

    def __getitem__(self, owner: str) -> str:
        return self._specialties[owner]

    def __iter__(self) -> Iterator[str]:
        return iter(self._specialties)

    def __len__(self) -> int:
        return len(self._specialties)

    def __hash__(self) -> int:
        return hash(frozenset(self.items()))

    def __repr__(self) -> str:
        return repr(self._specialties)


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
    """A schedule's columns for the name that was given. Without owners, there is only one."""
    if not owners:
        return (name,)
    return (owners[name], name) if name in owners else (name, "")


def name_given(specialty: str, owner: str, owners: Mapping[str, str]) -> str:
    """The reverse. An instance without owners goes by the specialty alone."""
    if not (owners and owner):
        return specialty
    if specialty not in ("", owner, owners.get(owner, specialty)):
        raise InputError(f'"{owner}" is an owner of "{owners[owner]}", not of "{specialty}"')
    return owner
