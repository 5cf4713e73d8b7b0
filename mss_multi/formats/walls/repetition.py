"""A wall's bookings, repeated over the plan."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from mss_multi.formats.cells.sheet import Cell, Faults
from mss_multi.formats.walls.bookings import Booking
from mss_multi.formats.walls.cycle import Cycle, Position
from mss_multi.formats.walls.labels import ALL_DAY
from mss_multi.formats.walls.schedule import WeekAsRead
from mss_multi.model import Instance
from mss_multi.model.instance import held_empty
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted

Bookings = dict[tuple[str, Position], dict[int, Booking]]
"""By room and position, and then by slot."""


def by_position(written: Iterable[Booking], cycle: Cycle, faults: Faults) -> Bookings:
    """Group the bookings by room, position and slot. Add a fault where two of them clash."""
    bookings: Bookings = defaultdict(dict)
    for booking in written:
        name, cell, labels = booking.name, booking.cell, booking.labels
        slot = labels.slot or ALL_DAY
        for position in cycle.positions(labels):
            booked = bookings[labels.room or "", position]
            for part, earlier in booked.items():
                both_named = name and earlier.name and ALL_DAY in (part, slot)
                same_time = part == slot and (not slot or (name and earlier.name))
                if name != earlier.name and (both_named or same_time):
                    faults.add(
                        cell.place,
                        f"it has the same room and time as {earlier.cell.address}; give them "
                        'the headings "morning" and "afternoon", or "Week A" and "Week B"',
                    )
            if slot not in booked or (name and not booked[slot].name):
                booked[slot] = booking
    return bookings


class Repetition:
    """Works out who has each session of the plan.

    A booking at a time when its room is never open is kept, so that the validator reports it.
    """

    def __init__(self, instance: Instance, cycle: Cycle, bookings: Bookings, empty: str) -> None:
        self._instance, self._empty, self._held = instance, empty, held_empty(instance)
        self._sessions = {
            (room.name, day): n for room in instance.rooms for day, n in room.open_days
        }
        self.holders: dict[Session, str] = {}
        self.cells: dict[Session, list[Cell]] = {}
        self._long = self._blank = 0
        for room, day, slot in instance.sessions():
            booked = bookings.get((room.name, cycle.position_of(day)), {})
            boxes = [booked[part] for part in (slot, ALL_DAY) if part in booked]
            name = next((box.name for box in boxes if box.name), "")
            session = room.name, day, slot
            if not name and session not in self._held and empty in room.specialties:
                name = empty
                self._blank += not any(box.cell.value for box in boxes)
            self.holders[session] = self._held.get(session, name)
            self.cells[session] = [box.cell for box in boxes if box.name or len(boxes) == 1][:1]
        for (name, position), booked in bookings.items():
            for slot in booked:
                self._check_open(name, cycle.days_at[position], slot, booked)

    def _check_open(
        self, room: str, days: list[int], slot: int, booked: dict[int, Booking]
    ) -> None:
        name, cell = booked[slot].name, booked[slot].cell
        if name in ("", self._empty):
            return
        shut = [(room, day, slot or 1) for day in days if not self._is_open(room, day, slot)]
        if len(shut) < len(days) or any(session in self._instance.closures for session in shut):
            return
        if slot == 2 and 1 in booked and booked[1].name == name and self._opens(room, days, 1):
            self._long += 1
        else:
            for session in shut:
                self.holders[session], self.cells[session] = name, [cell]

    def _opens(self, room: str, days: list[int], slot: int) -> bool:
        closures = self._instance.closures
        return any(self._is_open(room, day, slot) or (room, day, slot) in closures for day in days)

    def _is_open(self, room: str, day: int, slot: int) -> bool:
        slots = range(1, self._sessions.get((room, day), 0) + 1)
        return any(
            slot in (number, ALL_DAY) and (room, day, number) not in self._held for number in slots
        )

    def assumptions(self) -> Iterator[str]:
        if self._blank:
            yield f"blanks leave {counted(self._blank, 'session')} empty"
        if self._long:
            yield (
                "where a room has one session a day, the same name in the morning and the "
                "afternoon is read as that one session"
            )


def weeks_as_read(instance: Instance, cycle: Cycle, bookings: Bookings) -> Iterator[WeekAsRead]:
    weeks: dict[str, dict[str, Position]] = defaultdict(dict)
    for position in sorted({at for _, at in bookings}, key=lambda at: at.day):
        week, day = cycle.headings(position)
        weeks[week][day] = position
    rooms = [it.name for it in instance.rooms if any(it.name == room for room, _ in bookings)]
    for week in sorted(weeks, key=lambda title: (len(title.split(" ")[-1]), title)):
        days = weeks[week]
        rows = [
            [room, *(_as_cell(bookings.get((room, at), {})) for at in days.values())]
            for room in rooms
        ]
        yield WeekAsRead([week, *days], rows)


def _as_cell(booked: dict[int, Booking]) -> str:
    names = {slot: booking.name for slot, booking in booked.items()}
    slots = range(1, max([2, *names]) + 1)
    halves = [names.get(slot) or names.get(ALL_DAY) or "-" for slot in slots]
    return halves[0] if len(set(halves)) == 1 else " / ".join(halves)


def displaced(instance: Instance, cycle: Cycle, bookings: Bookings) -> dict[Session, str]:
    """Return whom the wall has in each closed session, except when all rooms are closed."""
    closures = instance.closures
    working = {
        (day, slot)
        for room, day, slot in instance.sessions()
        if (room.name, day, slot) not in closures
    }
    holders = {}
    for room, day, slot in closures:
        booked = bookings.get((room, cycle.position_of(day)), {})
        names = [booked[part].name for part in (slot, ALL_DAY) if part in booked]
        if (day, slot) in working and any(names):
            holders[room, day, slot] = next(filter(None, names))
    return holders
