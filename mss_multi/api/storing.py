"""Loading and saving instances and schedules."""

import os
from collections.abc import Mapping
from pathlib import Path

from mss_multi.files import check_output
from mss_multi.formats import instances, schedules
from mss_multi.model import Instance, Schedule
from mss_multi.model.checks import InputError, WrongTypeError, check_type, pairs_of
from mss_multi.model.schedule import in_hospital
from mss_multi.presenting import saving
from mss_multi.presenting.view import View

PathLike = str | os.PathLike[str]
"""The name of a file or folder, or a `pathlib.Path`."""


def load(path: PathLike, constants: Mapping[str, int | str] | None = None) -> Instance:
    """Read an instance from a file. Warnings about likely slips go to the logger "mss_multi".

    Args:
        path: An .xlsx workbook, a folder of CSV files, a .json file or an .lp file.
        constants: Numbers or terms that replace an .lp file's own constants, as in
            `{"d_count": 90}`.
    """
    given = () if constants is None else pairs_of(constants, "constants", '{"d_count": 90}')
    return instances.read_instance(checked_path(path), {str(name): str(it) for name, it in given})


def save(instance: Instance, path: PathLike, *, overwrite: bool = False) -> None:
    """Write an instance to a file.

    Args:
        instance: The instance to write.
        path: Its ending chooses the format: .xlsx, .json or .lp. A name without an ending is a
            folder for CSV files.
        overwrite: Whether to replace a file that already exists.
    """
    check_type(instance, Instance, "the instance")
    check_output(path := checked_path(path), instances.SUFFIXES, overwrite=overwrite)
    instances.write_instance(path, instance)


def load_schedule(instance: Instance, path: PathLike, *, sheet: str | None = None) -> Schedule:
    """Read a schedule from a file. It is not checked against the rules; `validate` does that.

    A weekly wall timetable is repeated over the whole plan. What had to be assumed goes to the
    logger "mss_multi".

    Args:
        instance: The instance that the schedule is for.
        path: A CSV, .xlsx or .json file, a file of mss/4 facts, or clingo's output.
        sheet: The name of the sheet to read, in a workbook that has several schedules.
    """
    check_type(instance, Instance, "the instance")
    if sheet is not None:
        check_type(sheet, str, "the sheet's name")
    placed = schedules.read_schedule(checked_path(path), instance, sheet)
    return in_hospital(placed.schedule, instance)


def save_schedule(
    instance: Instance, schedule: Schedule, path: PathLike, *, overwrite: bool = False
) -> None:
    """Write a schedule to a file. A schedule that breaks a rule is refused.

    Args:
        instance: The instance that the schedule is for.
        schedule: The schedule to write.
        path: Its ending chooses the format: .html (a page to print), .xlsx, .csv, .json or .lp.
        overwrite: Whether to replace a file that already exists.
    """
    check_type(instance, Instance, "the instance")
    check_type(schedule, Schedule, "the schedule")
    check_output(path := checked_path(path), saving.SUFFIXES, overwrite=overwrite)
    saving.write_schedule(path, View(instance, schedule))


def checked_path(given: PathLike) -> Path:
    if not isinstance(given, str | os.PathLike):
        raise WrongTypeError.of(given, "a path", "text or a Path")
    if "\0" in str(path := Path(given)):
        raise InputError(f"{given!r} cannot be a file's name")
    return path
