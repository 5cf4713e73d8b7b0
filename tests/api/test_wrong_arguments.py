"""Whatever is given for any parameter, it is either used or refused with an InputError."""

import inspect
import math
from datetime import date

import numpy as np
import pytest

import mss_multi
from mss_multi import (
    Blend,
    Cap,
    InputError,
    Instance,
    Need,
    Period,
    Quota,
    Repair,
    Result,
    Room,
    Schedule,
    Stay,
    Target,
    Ward,
)

JUNK = [
    *(None, True, -1, 2.5, math.nan, math.inf, 10**30, "", "?", "\0", b"x", date(2027, 1, 4)),
    *([], [None], [[]], [(1,)], [(None, None)], ["?"], [2.5], {}, {"?": "?"}, {1: None}, {"A": {}}),
    *(object(), len, np.array([1]), np.array(1)),
]
ROOM = Room("A", ["a", "b"], [1, 2])
HOSPITAL = Instance(rooms=ROOM, quotas=Quota("a", least=1, weight=1))
SCHEDULE = Schedule((room.name, day, slot, "a") for room, day, slot in HOSPITAL.sessions())
DAYS = range(1, 3)


class ReachedTheSolverError(Exception):
    """The arguments have passed every check."""


CALLS = [
    (Blend, {"weights": {"split days": 1}}),
    (Cap, {"specialty": "a", "room_days": 1, "period": DAYS}),
    (Instance, {"rooms": ROOM, "goals": "split days"}),
    (Need, {"specialty": "a", "share": 1, "period": DAYS}),
    (Period, {"start": 1, "end": 9}),
    (Quota, {"specialties": "a", "least": 1}),
    (Quota.teams, {"specialties": "a", "teams": 1}),
    (Quota.absence, {"specialties": "a", "days": 1}),
    (Quota.fixed, {"specialty": "a", "room": "A"}),
    (Repair, {"in_force": SCHEDULE}),
    (Result, {"status": "timeout"}),
    (Room, {"name": "A", "specialties": "a", "open_days": DAYS}),
    (Schedule, {"assignments": []}),
    (SCHEDULE.get, {"room": "A", "day": 1, "slot": 1}),
    (SCHEDULE.changes_from, {"earlier": SCHEDULE}),
    (Stay, {"patients": 1, "days": 1}),
    (Target, {"specialty": "a", "share": 1, "tolerance": 1, "period": DAYS}),
    (Ward, {"name": "East", "stays": {}}),
    (mss_multi.compare, {"instances": HOSPITAL, "backends": "cpsat"}),
    (mss_multi.decode, {"model": "model.wcnf", "answer": "answer.txt"}),
    (mss_multi.explain, {"instance": HOSPITAL}),
    (mss_multi.export, {"instance": HOSPITAL, "path": "x.opb", "overwrite": True}),
    (mss_multi.generate, {"family": "tight", "rooms": 2, "days": 5}),
    (mss_multi.load, {"path": "hospital.json"}),
    (mss_multi.load_schedule, {"instance": HOSPITAL, "path": "schedule.csv"}),
    (mss_multi.plot_schedule, {"instance": HOSPITAL, "schedule": SCHEDULE}),
    (mss_multi.reschedule, {"instance": HOSPITAL, "schedule": SCHEDULE}),
    (mss_multi.save, {"instance": HOSPITAL, "path": "x.json", "overwrite": True}),
    (mss_multi.save_schedule, {"instance": HOSPITAL, "schedule": SCHEDULE, "path": "x.csv"}),
    (mss_multi.solve, {"instance": HOSPITAL}),
    (mss_multi.template, {"out": "x", "from_log": "missing.csv"}),
    (mss_multi.validate, {"instance": HOSPITAL, "schedule": SCHEDULE}),
]


def test_every_public_function_is_tried():
    public = [getattr(mss_multi, name) for name in mss_multi.__all__]
    assert {*filter(inspect.isfunction, public)} <= {call for call, _ in CALLS}


@pytest.mark.parametrize(("call", "good"), CALLS, ids=[call.__name__ for call, _ in CALLS])
def test_junk_is_used_or_refused(call, good, tmp_path, monkeypatch):
    def stop(*_, **__):
        raise ReachedTheSolverError

    monkeypatch.chdir(tmp_path)
    for step in "api.solving.run_job", "api.comparing.carry_out", "presenting.plot._draw_sessions":
        monkeypatch.setattr(f"mss_multi.{step}", stop)
    monkeypatch.setattr("matplotlib.pyplot.subplots", stop)
    mss_multi.save(HOSPITAL, "hospital.json")
    mss_multi.save_schedule(HOSPITAL, SCHEDULE, "schedule.csv")
    fields = getattr(call, "__dataclass_fields__", {}).values()
    bookkeeping = {field.name for field in fields if not field.compare and not field.repr}
    escaped = []
    for name in inspect.signature(call).parameters.keys() - bookkeeping:
        for junk in JUNK:
            try:
                call(**{**good, name: junk})
            except (InputError, ReachedTheSolverError):
                pass
            except Exception as error:
                escaped.append(f"{name}={junk!r}: {error!r}")
    assert escaped == []


def test_a_wrong_type_can_still_be_caught_as_a_type_error():
    for call in (
        lambda: mss_multi.solve("hospital.xlsx"),
        lambda: mss_multi.compare(["hospital.xlsx"]),
        lambda: mss_multi.validate(HOSPITAL, [*SCHEDULE]),
        lambda: Instance(rooms=ROOM, quotas=["a"]),
        lambda: Result("timeout", cost=3),
    ):
        with pytest.raises(TypeError):
            call()
