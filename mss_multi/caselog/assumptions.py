"""What was read from a log, and what was assumed, in the planner's words."""

from collections.abc import Iterator

from mss_multi.caselog.cases import Log
from mss_multi.caselog.sessions import BRIEF, TURNOVER
from mss_multi.caselog.times import clock_text
from mss_multi.caselog.usage import Usage
from mss_multi.caselog.workbook import next_quarter
from mss_multi.model.wording import counted, listed


def findings(log: Log, usage: Usage) -> Iterator[str]:
    yield (
        f"Read {counted(len(log.cases), 'case')} from {usage.first} to {usage.last}: "
        f"{counted(len(usage.takes), 'room')} and "
        f"{counted(len(usage.minutes), 'specialty', 'specialties')}."
    )
    yield "Columns: " + ", ".join(f"{role} {label}" for role, label in log.labels.items()) + "."
    yield (
        f"Off the weekly pattern in the log: {usage.off_pattern:,} of "
        f"{counted(usage.sessions, 'session')}."
    )


def assumptions(log: Log, usage: Usage) -> Iterator[str]:
    yield "The plan runs from {} to {}, and repeats weekly. Sessions may stay empty.".format(
        *next_quarter(usage.last)
    )
    holidays = listed(usage.holidays, 15) or "none"
    yield f"Holidays in the log, left out: {holidays}. Enter the plan's own under Closures."
    if log.timed:
        (dawn, noon), (_, dusk) = (map(clock_text, it) for it in usage.halves)
        yield (
            f"Afternoons start at {noon} (--afternoon). Time from {dusk} to {dawn} is left out. "
            "Times are local, and every case took place."
        )
        yield (
            f"Teams: the most rooms in which a specialty operated at the same time, for {BRIEF} "
            "minutes or more, on that weekday and half-day."
        )
    else:
        yield "With no times of day, a room has one session a day. Every case took place."
        yield "Teams: a room's busiest specialty came first that day, and the others followed."
    yield "A session is open if it was used in a third of the weeks. Its length fits 4 days in 5."
    total = sum(case.end - case.start for case in log.cases.values())
    turnover = f"with pauses of up to {TURNOVER} minutes" if log.timed else "without turnover"
    yield (
        f"Wanted: the hours used in the open sessions, {turnover}. "
        f"That covers {usage.minutes_counted / total:.0%} of the cases' time."
    )


def doubts(log: Log, usage: Usage) -> Iterator[str]:
    yield from log.skips()
    cases = log.cases.values()
    for kind, unused in (
        ("room", {it.room for it in cases} - usage.takes.keys()),
        ("specialty", {it.specialty for it in cases} - usage.minutes.keys()),
    ):
        if unused:
            yield f"left out, as it has no time in an open session: {kind} {listed(sorted(unused))}"
    if (days := (usage.last - usage.first).days + 1) < 21:
        yield f"it covers only {counted(days, 'day')}, which may not show the usual week"
