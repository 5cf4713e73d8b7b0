"""Loading and saving instances and schedules."""

import os
from collections.abc import Mapping
from pathlib import Path

from mss_multi.files import check_output
from mss_multi.formats import instances, schedules
from mss_multi.model import Instance, Schedule
from mss_multi.presenting import saving
from mss_multi.presenting.view import View

PathLike = str | os.PathLike[str]


def load(path: PathLike, constants: Mapping[str, int | str] | None = None) -> Instance:
    """Read an instance: .lp, .json, .xlsx or a folder of CSV files.

    `constants` override an .lp file's own. Likely slips go to the logger "mss_multi".
    """
    values = {name: str(value) for name, value in (constants or {}).items()}
    return instances.read_instance(Path(path), values)


def save(instance: Instance, path: PathLike, *, overwrite: bool = False) -> None:
    """Write an instance: .lp, .json, .xlsx or, with no extension, a folder of CSV files."""
    check_output(Path(path), instances.SUFFIXES, overwrite=overwrite)
    instances.write_instance(Path(path), instance)


def load_schedule(instance: Instance, path: PathLike, *, sheet: str | None = None) -> Schedule:
    """Read a schedule: CSV, .xlsx, .json, mss/4 facts or clingo's output. It is not validated.

    A wall timetable is repeated over the plan. What is assumed goes to the logger "mss_multi".
    """
    return schedules.read_schedule(Path(path), instance, sheet).schedule


def save_schedule(
    instance: Instance, schedule: Schedule, path: PathLike, *, overwrite: bool = False
) -> None:
    """Write a valid schedule: .csv, .lp, .json, .xlsx or .html."""
    check_output(Path(path), saving.SUFFIXES, overwrite=overwrite)
    saving.write_schedule(Path(path), View(instance, schedule))
