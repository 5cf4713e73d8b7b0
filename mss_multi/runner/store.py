"""A folder of results. Each run is written to disk as soon as it ends."""

import logging
import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal
from uuid import uuid4

import msgspec
from filelock import FileLock, Timeout

from mss_multi.files import write_atomically
from mss_multi.formats.schedules import schedule_csv
from mss_multi.formats.text import read_text
from mss_multi.model import InputError, Schedule, Status
from mss_multi.records import Notes, Record, storable
from mss_multi.runner.job import Job

RESULTS, SUPERSEDED, NOTES = "results.jsonl", "superseded.jsonl", "comparison.json"
Mode = Literal["new", "resume", "overwrite"]
KeptSchedule = str | Path | None
"""A run's schedule as CSV text, or the path of its CSV file."""

_log = logging.getLogger("mss_multi")


class Store:
    """Locks a folder of results until `close`. The system frees the lock even after kill -9."""

    def __init__(self, folder: Path, mode: Mode) -> None:
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)
        self._lock = FileLock(folder / ".lock", thread_local=False)
        try:
            self._lock.acquire(timeout=0)
        except Timeout:
            raise InputError(f"{folder}: another comparison is writing here") from None
        self._mode = mode
        if mode == "new" and any(_has_content(folder / name) for name in (RESULTS, "report.md")):
            self.close()
            raise InputError(
                f"{folder} already holds results; go on with --resume, replace them with "
                "--overwrite, or choose another folder"
            )

    def begin(self, jobs: Sequence[Job], notes: Notes) -> tuple[list[Record], list[Job]]:
        """Prepare the folder.

        Return the stored runs that can be reused, and the jobs left to run.
        """
        stored: list[Record] = []
        for name in (SUPERSEDED, RESULTS):
            if self._mode == "resume" and _has_content(self.folder / name):
                stored += _read_records(self.folder / name)
        if self._mode == "overwrite":
            (self.folder / SUPERSEDED).unlink(missing_ok=True)
            for file in self.folder.glob(f"schedules/*{'[0-9a-f]' * 8}.csv"):
                file.unlink()
        unused = {(record.key, record.finished): record for record in stored}
        reusable = defaultdict(list)
        for record in filter(self._is_reusable, unused.values()):
            reusable[record.key].append(record)

        reused, left = [], []
        for job in jobs:
            if not reusable[job.key]:
                left.append(job)
                continue
            record = reusable[job.key].pop(0)
            del unused[record.key, record.finished]
            names = {"backend": job.entrant.text, "label": job.entrant.label}
            record = msgspec.structs.replace(
                record, instance=job.case.instance.name, best_known=job.case.best_known, **names
            )
            reused.append(storable(record))
        # In this order, a kill at any point leaves every run in at least one of the two files.
        if stored:
            write_atomically(self.folder / SUPERSEDED, _lines(stored))
        write_atomically(self.folder / RESULTS, _lines(reused))
        if unused:
            write_atomically(self.folder / SUPERSEDED, _lines(unused.values()))
        else:
            (self.folder / SUPERSEDED).unlink(missing_ok=True)
        write_atomically(self.folder / NOTES, msgspec.json.format(msgspec.json.encode(notes)))
        return reused, left

    def add_all(self, runs: Iterable[tuple[Record, KeptSchedule]]) -> list[Record]:
        """Store runs. Each schedule is written before the record that names its file."""
        records = []
        for record, schedule in runs:
            path = None
            if schedule is not None:
                path = _schedule_path(record)
                content = schedule.read_bytes() if isinstance(schedule, Path) else schedule
                write_atomically(self.folder / path, content)
            records.append(msgspec.structs.replace(record, schedule=path))
        with (self.folder / RESULTS).open("ab") as file:
            file.write(_lines(records))
            file.flush()
            os.fsync(file.fileno())
        return records

    def close(self) -> None:
        self._lock.release()

    def _is_reusable(self, record: Record) -> bool:
        schedule_kept = record.schedule is None or (self.folder / record.schedule).is_file()
        return record.status is not Status.ERROR and not record.held_up and schedule_kept


def read_folder(folder: Path) -> tuple[list[Record], Notes]:
    if not _has_content(folder / RESULTS):
        raise InputError(f"{folder}: there are no runs in a file {RESULTS}")
    notes = Notes()
    if _has_content(folder / NOTES):
        try:
            notes = msgspec.json.decode(read_text(folder / NOTES), type=Notes)
        except msgspec.DecodeError as error:
            raise InputError(f"{folder / NOTES}: {error}") from None
    return _read_records(folder / RESULTS), notes


def _read_records(path: Path) -> list[Record]:
    records, decoder = [], msgspec.json.Decoder(Record)
    for number, line in enumerate(_text_of(path).split("\n"), 1):
        try:
            records += [decoder.decode(line)] if line.strip() else []
        except msgspec.ValidationError as error:
            later = " (written by a later release?)" if "$.format" in str(error) else ""
            raise InputError(f"{path}:{number}: {error}{later}") from None
        except msgspec.DecodeError:
            _log.warning("%s:%d: the line is cut short or damaged, and is left out", path, number)
    return records


def _text_of(path: Path) -> str:
    whole_lines, newline, rest = path.read_bytes().rpartition(b"\n")
    if (whole_lines + rest).startswith(b'{"') and b"\r" not in rest:
        with suppress(UnicodeError):  # only the last line may be cut off inside a character
            return (whole_lines + newline).decode() + rest.decode(errors="replace")
    return read_text(path)


def as_kept(
    runs: Iterable[tuple[Record, Schedule | None]], jobs: Iterable[Job]
) -> Iterator[tuple[Record, KeptSchedule]]:
    """Yield the runs of these jobs with their schedules as CSV text, ready to be stored."""
    instances = {job.key: job.case.instance for job in jobs}
    for record, schedule in runs:
        if schedule is None:
            yield record, None
        else:
            yield record, schedule_csv(schedule, instances[record.key], with_dates=False)


def _schedule_path(record: Record) -> str:
    words = f"{Path(record.instance).stem[:40]} {record.name[:40]} {uuid4().hex[:8]}"
    return f"schedules/{'-'.join(re.findall('[A-Za-z0-9]+', words))}.csv"


def _lines(records: Iterable[Record]) -> bytes:
    return b"".join(msgspec.json.encode(record) + b"\n" for record in records)


def _has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0
