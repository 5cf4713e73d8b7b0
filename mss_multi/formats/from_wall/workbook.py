"""Writes the planner's sheets for a wall, with rules that the wall already keeps.

It also says in words what was found and what was assumed.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Content
from mss_multi.formats.cells.values import mark_cell
from mss_multi.formats.from_wall.reading import WallAlone
from mss_multi.formats.sheets.layouts import Page
from mss_multi.formats.sheets.template import (
    NamedRow,
    filled_pages,
    goals_for_cycle,
    settings_rows,
    timetable_page,
)
from mss_multi.formats.walls.bookings import Booking
from mss_multi.formats.walls.entries import says_vacant
from mss_multi.formats.walls.labels import ALL_DAY, PRINT_MARK
from mss_multi.formats.walls.notes import note_of
from mss_multi.model import EMPTY, Period
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.owners import person_of
from mss_multi.model.wording import counted, listed

_PARTS = ("morning", "afternoon", "evening")


class _Session(NamedTuple):
    room: str
    day: int
    slot: int
    booking: Booking


class WallWorkbook:
    def __init__(self, wall: WallAlone) -> None:
        self._wall, self._hospital, self._cycle = wall, wall.hospital, wall.cycle
        self._rooms = [room.name for room in wall.hospital.rooms]
        self._halves = 2 if any(slot for booked in wall.bookings.values() for slot in booked) else 1
        sessions = [*self._sessions()]
        self._lists = [it for it in sessions if it.booking.name not in ("", EMPTY)]
        self._open: dict[tuple[str, int], set[int]] = defaultdict(set)
        """By room and weekday, the slots that are open in some week."""
        self._shut: dict[tuple[str, int, int], Booking] = {}
        """The sessions whose cell has no list, but a word such as "closed" or "audit"."""
        for room, day, slot, booking in sessions:
            if booking.name or says_vacant(booking.cell.value):
                self._open[room, self._hospital.weekday(day)].add(slot)
            elif re.search(r"\w\w", str(booking.cell.value or "")):
                self._shut[room, day, slot] = booking

    def _sessions(self) -> Iterator[_Session]:
        for (room, position), booked in self._wall.bookings.items():
            for slot in {*range(1, self._halves + 1), *booked} - {ALL_DAY}:
                parts = [slot, ALL_DAY] if slot <= self._halves else [slot]
                if found := [booked[part] for part in parts if part in booked]:
                    booking = next((it for it in found if it.name), found[0])
                    for day in self._cycle.days_at[position]:
                        yield _Session(room, day, slot, booking)

    def pages(self, goals: list[NamedRow]) -> list[Page]:
        specialties = self._hospital.specialties
        takes = {(it.room, self._hospital.specialty_of(it.booking.name)) for it in self._lists}
        tables: dict[str, list[NamedRow]] = {
            "Settings": self._settings(),
            "Rooms": [
                [("Room", room), *((it, mark_cell((room, it) in takes)) for it in specialties)]
                for room in self._rooms
            ],
            "Opening": [row for room in self._rooms for row in self._opening(room)],
            "Owners": [*self._owners()],
            "Teams": [*self._teams()],
            "Wanted": [*self._wanted()],
            "Goals": goals_for_cycle(goals, is_weekly=self._is_weekly),
        }
        return [*filled_pages(tables), timetable_page([*self._timetable()], "The wall, as read.")]

    @property
    def _repeats_by_weeks(self) -> bool:
        """Whether the wall repeats every so many weeks, and has no weeks of the month."""
        return self._cycle.has_whole_weeks and not self._cycle.goes_by_month

    @property
    def _is_weekly(self) -> bool:
        return self._repeats_by_weeks and self._cycle.days == 7

    def _settings(self) -> list[NamedRow]:
        date_of, length = self._hospital.date_of, self._cycle.length_in_words()
        return settings_rows(
            [
                ("First day", date_of(1), "For the next plan, change these two days."),
                ("Last day", date_of(self._hospital.last_day), None),
                ("Title", self._wall.placed.title, "It heads the printed page."),
                # Weeks of the month follow no cycle of days.
                ("Cycle", None if self._cycle.goes_by_month else length, None),
                ("Weeks have letters", "yes" if self._cycle.is_lettered else "no", None),
            ],
            week_one=date_of(self._cycle.week_one),
        )

    def _open_slots(self, room: str, day: int) -> set[int]:
        """Return the room's open slots on this day.

        A session that is shut in one week only is left out if the cycle is in whole weeks. The
        sheet Opening has no way to say that for any other cycle.
        """
        slots = self._open[room, self._hospital.weekday(day)]
        if not self._repeats_by_weeks:
            return slots
        return {slot for slot in slots if (room, day, slot) not in self._shut}

    def _opening(self, room: str) -> Iterator[NamedRow]:
        """Yield the room's row of Opening, or a row for each week if the cycle's weeks differ."""
        weeks: dict[int, dict[str, Content]] = defaultdict(dict)
        for day in range(1, (self._cycle.days if self._repeats_by_weeks else 7) + 1):
            slots, weekday = self._open_slots(room, day), WEEKDAYS[self._hospital.weekday(day)]
            week = self._cycle.position_of(day).day // 7 if self._repeats_by_weeks else 0
            weeks[week][weekday] = "afternoon" if slots == {2} else max(slots, default=0)
        if all(days == weeks[0] for days in weeks.values()):
            yield [("Room", room), *weeks[0].items()]
        else:
            for week, days in sorted(weeks.items()):
                yield [("Room", room), ("Week", self._week_title(week)), *days.items()]

    def _most_at_once(self, groups: Iterable[str]) -> Counter[str]:
        """Return the most rooms that each group has at the same time.

        `groups` has a name, such as the specialty, for each item of `self._lists`.
        """
        most = Counter[str]()
        times = ((name, it.day, it.slot) for name, it in zip(groups, self._lists, strict=True))
        for (name, _, _), rooms in Counter(times).items():
            most[name] = max(most[name], rooms)
        return most

    def _person(self, name: str) -> str:
        return person_of(name, self._hospital.specialty_of(name))

    def _owners_of(self, specialty: str) -> list[str]:
        return sorted(name for name, its in self._hospital.owners.items() if its == specialty)

    def _owners(self) -> Iterator[NamedRow]:
        most = self._most_at_once(self._person(it.booking.name) for it in self._lists)
        for specialty in self._hospital.specialties:
            for person in map(self._person, self._owners_of(specialty)):
                at_once = most[person] if most[person] > 1 else None
                yield [("Owner", person), ("Specialty", specialty), ("Rooms at once", at_once)]

    def _teams(self) -> Iterator[NamedRow]:
        specialty_of = self._hospital.specialty_of
        most = self._most_at_once(specialty_of(it.booking.name) for it in self._lists)
        days = [WEEKDAYS[day] for (_, day), slots in self._open.items() if slots]
        for name in self._hospital.specialties:
            yield [("Specialty", name), *((day, most[name]) for day in days)]

    def _wanted(self) -> Iterator[NamedRow]:
        """Yield wishes that everybody keeps at least the sessions that they have now.

        There is no "At most". It would shrink pro rata in a week with leave, and so would cancel
        lists on the other days of that week.
        """
        period, days = "each cycle", self._cycle.days
        if not self._repeats_by_weeks:
            period, days = "whole plan", self._hospital.last_day
        elif days == 7:
            period = "each week"
        held = Counter(it.booking.name for it in self._lists if it.day <= days)
        for specialty in self._hospital.specialties:
            for name in (specialty, *self._owners_of(specialty)):
                if sessions := sum(held[it] for it in self._hospital.with_owners([name])):
                    amount: NamedRow = [("At least", sessions), ("Unit", "sessions")]
                    wish: NamedRow = [("Period", period), ("Weight", 1), ("Pro rata", "x")]
                    yield [("Specialty", name), *amount, *wish]

    def _timetable(self) -> Iterator[list[Content]]:
        """A block for each week of the cycle, with a column for each half-day."""
        cells: dict[tuple[str, int, int], dict[str, None]] = defaultdict(dict)
        for room, day, slot, booking in self._lists:
            cells[room, self._cycle.position_of(day).day, slot][self._text(booking)] = None
        for day in range(1, self._cycle.days + 1):
            for room in self._rooms:
                for slot in self._open_slots(room, day):
                    cells.setdefault(
                        (room, self._cycle.position_of(day).day, slot), {"empty": None}
                    )
        for (room, day, slot), booking in self._shut.items():
            if note := note_of(booking):
                cells.setdefault(
                    (room, self._cycle.position_of(day).day, slot), {_for_print(note): None}
                )
        slots = range(1, max(self._halves, *(slot for _, _, slot in cells)) + 1)
        weekdays = sorted({day % 7 for _, day, _ in cells})
        days = [*range(self._cycle.days)]
        if self._cycle.has_whole_weeks:
            days = [day for day in days if day % 7 in weekdays]
        for week, in_week in groupby(
            days, lambda day: day // 7 if self._cycle.has_whole_weeks else 0
        ):
            columns = [(day, slot) for day in in_week for slot in slots]
            yield [self._week_title(week), *(self._day_title(day) for day, _ in columns)]
            if len(slots) > 1:
                yield [None, *(_part(slot) for _, slot in columns)]
            for room in self._rooms:
                yield [room, *("\n".join(cells[room, day, slot]) for day, slot in columns)]
            yield []
        for text in self._wall.placed.for_page.footer:
            yield [_for_print(text)]

    def _week_title(self, week: int) -> str:
        if not self._cycle.has_whole_weeks or self._cycle.days == 7:
            return "Room"
        return f"Week {chr(ord('A') + week) if self._cycle.is_lettered else week + 1}"

    def _day_title(self, day: int) -> str:
        return WEEKDAYS[day % 7] if self._cycle.has_whole_weeks else f"Day {day + 1}"

    def _text(self, booking: Booking) -> str:
        specialty = self._hospital.specialty_of(booking.name)
        person = self._person(booking.name) if booking.name != specialty else ""
        if weeks := self._cycle.weeks_of_month_in_words(booking.labels):
            return f"{specialty} ({person}) {weeks}" if person else f"{specialty} {weeks}"
        note = note_of(booking)
        return "\n".join(filter(None, [specialty, person, note and _for_print(note)]))

    def findings(self) -> Iterator[str]:
        hospital = self._hospital
        people = [*dict.fromkeys(map(self._person, hospital.owners))]
        yield f"Read a timetable that {self._cycle.in_words()}."
        for names, one, many in (
            (self._rooms, "room", "rooms"),
            (hospital.specialties, "specialty", "specialties"),
            (sorted(people), "owner", "owners"),
        ):
            if names:
                yield f"{counted(len(names), one, many)}: {', '.join(names)}."
        if self._wall.left_out:
            yield f"Left out: the sheet {listed(self._wall.left_out)}. --sheet chooses another."

    def _in_two_rooms(self) -> Iterator[str]:
        """Yield each owner who is in two rooms at once, with the first day. It may be a slip."""
        rooms, told = defaultdict(list), set()
        for room, day, slot, booking in sorted(self._lists, key=lambda it: it.day):
            if booking.name in self._hospital.owners:
                rooms[self._person(booking.name), day, slot].append(room)
        for (person, day, _), its_rooms in rooms.items():
            if len(its_rooms) > 1 and person not in told:
                told.add(person)
                yield f"{person}, in {listed(its_rooms)} on {self._hospital.describe(day)}"

    def assumptions(self) -> Iterator[str]:
        hospital = self._hospital
        plan = hospital.describe(Period(1, hospital.last_day + 1))
        yield f"The plan covers {plan}. It has no holidays: enter them under Closures."
        if self._cycle.days > 7:
            start = hospital.date_of(self._cycle.week_one)
            yield f'The cycle starts on {start}. If not, change "Week 1 starts" in Settings.'
        yield "A room takes only the specialties that it has now. Mark any others in Rooms."
        yield (
            'A session is open if it has a list, or a word such as "vacant", in some week. '
            'It is closed if it is always blank, or in a week where it says "closed" or "audit".'
        )
        if self._halves == 1:
            yield "The wall has no half-days, so a room has one session a day."
        yield "Teams: on any day, a specialty may use as many rooms at once as at its busiest now."
        if hospital.owners:
            double = "; ".join(self._in_two_rooms())
            exceptions = f" These may be in several, as they are on the wall: {double}."
            yield f"An owner is in one room at a time.{exceptions if double else ''}"
        yield "Wanted: everybody keeps at least the sessions that they have now."
        yield "The sheet Timetable is in force: a session changes only if the goals gain enough."


def _for_print(note: str) -> str:
    return f"{PRINT_MARK} {note}"


def _part(slot: int) -> str:
    return _PARTS[slot - 1] if slot <= len(_PARTS) else f"session {slot}"
