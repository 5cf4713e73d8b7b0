from mss_multi import Record, Status
from mss_multi.records import Notes
from mss_multi.reporting.results import Results


def records(times, **fields):
    """For each backend, each instance's seconds: a list for repeats, and None for a time-out."""
    return [
        Record(
            instance=f"i{number}.lp",
            backend=backend,
            status=Status.TIMEOUT if seconds is None else Status.OPTIMAL,
            cost=None if seconds is None else (0,),
            wall_seconds=seconds or 10.2,
            **{"time_limit": 10, "sessions": 10 * number + 10, "solve_seconds": seconds} | fields,
        )
        for backend, cells in times.items()
        for number, cell in enumerate(cells)
        for seconds in (cell if isinstance(cell, list) else [cell])
    ]


def results(times):
    return Results(records(times), Notes())
