"""The rules and measures of the paper's problems."""

from collections import Counter
from collections.abc import Iterator

from mss_multi.model.catalogue import SESSION_RULES, Level
from mss_multi.model.wording import counted, listed, with_hint
from mss_multi.validator.reading import Reading, Violation, checks, counted_by, counts, shares_of


@checks(*SESSION_RULES, "owner")
def check_sessions(reading: Reading) -> Iterator[Violation]:
    """An owner in the wrong room breaks c3, as its specialty would."""
    specialty_of = reading.instance.specialty_of
    for room, day, slot in reading.instance.sessions():
        session = room.name, day, slot
        names = reading.given.get(session, ())
        if len(names) == 1 and names[0] in room.specialties:
            continue
        distinct = sorted(set(names) - {""})
        if not names:
            yield reading.at("c1", session, "", "the session is missing")
        elif len(set(names)) < len(names):
            yield reading.at("c1", session, "", "the session is listed more than once")
        if names and len(distinct) != 1:
            yield reading.at("c2", session, "", f"given to {listed(distinct) or 'no specialty'}")
        for name in distinct:
            if specialty_of(name) not in room.specialties:
                known = reading.instance.assignable
                shown = name if name in known else with_hint(name, known)
                yield reading.at("c3", session, name, f"the room does not take {shown}")

    rooms = {room.name for room in reading.instance.rooms}
    for row in reading.outside:
        if row.room not in rooms:
            cause = "there is no such room"
        elif sessions := reading.sessions.get(row[:2]):
            cause = f"the room has {counted(sessions, 'session')} that day"
        else:
            cause = "the room is closed that day"
        yield reading.at("c4", row[:3], row.specialty, f"given to {row.specialty}, but {cause}")


@checks("c5", "c6", "r9")
def check_shares(reading: Reading) -> Iterator[Violation]:
    for (name, period), share in reading.shares.items():
        if share < 1:
            yield reading.during("c5", name, period, "its share is below 1 %")
    for target in reading.instance.targets:
        got = reading.shares.get((target.specialty, target.period))
        if got is not None and abs(got - target.share) > target.tolerance:
            fault = f"its share is {got} %, outside {target.share} ± {target.tolerance} %"
            yield reading.during("c6", target.specialty, target.period, fault)
    for need in reading.instance.needs:
        got = reading.shares.get((need.specialty, need.period))
        if got is not None and got < need.share:
            fault = f"its share is {got} %, below its need of {need.share} %"
            yield reading.during("r9", need.specialty, need.period, fault)


@checks("frozen", "cap")
def check_repair(reading: Reading) -> Iterator[Violation]:
    if not (repair := reading.instance.repair):
        return
    for room, day, slot, old in reading.changed:
        if day in repair.frozen_days:
            yield reading.at("frozen", (room, day, slot), old, f"the day is frozen with {old}")
    for cap in repair.caps:
        capped = counted_by(reading.instance, [cap.specialty])
        room_days = sum(
            day in cap.period and not capped.isdisjoint(names)
            for (_, day), names in reading.holders.items()
        )
        if room_days > cap.room_days:
            fault = f"it has {counted(room_days, 'room-day')}, and may have {cap.room_days}"
            yield reading.during("cap", cap.specialty, cap.period, fault)


@counts(Level.DISTANCE)
def distance(reading: Reading) -> int:
    return sum(
        abs(reading.shares[target.specialty, target.period] - target.share)
        for target in reading.instance.targets
        if (target.specialty, target.period) in reading.shares
    )


@counts(Level.SPLIT_DAYS)
def split_days(reading: Reading) -> int:
    return sum(len(names) > 1 for names in reading.holders.values())


@counts(Level.WEEKLY_CHANGES)
def weekly_changes(reading: Reading) -> int:
    return sum(
        (room, day + 7) in reading.sessions
        and not names <= reading.holders.get((room, day + 7), set())
        for (room, day), names in reading.holders.items()
    )


@counts(Level.DRIFT)
def drift(reading: Reading) -> int:
    periods = reading.instance.periods
    return sum(
        abs(reading.shares[name, earlier] - reading.shares[name, later])
        for earlier in periods
        for later in periods
        if later.start == earlier.end
        for name in reading.instance.specialties
    )


@counts(Level.EXCESS)
def excess(reading: Reading) -> int:
    surpluses = (
        reading.shares.get((need.specialty, need.period), 0) - need.share
        for need in reading.instance.needs
    )
    return sum(surplus for surplus in surpluses if surplus > 10)


@counts(Level.SHARE_CHANGE)
def share_change(reading: Reading) -> int:
    assert reading.instance.repair
    in_force = reading.instance.repair.in_force
    held = Counter((old.specialty, old.day) for old in in_force)
    totals = Counter(old.day for old in in_force)
    before = shares_of(reading.instance, held, totals)
    planned = {
        period for period in reading.instance.periods if any(day in period for day in totals)
    }
    return sum(abs(now - before[key]) for key, now in reading.shares.items() if key[1] in planned)


@counts(Level.CHANGES)
def changed_sessions(reading: Reading) -> int:
    return len(reading.changed)
