"""From a large made-up log of cases to a workbook, as a whole process."""

import csv
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from itertools import count, islice
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, sleep

import psutil
from openpyxl import Workbook

from benchmarks.measuring import against, table
from mss_multi.reporting.tables import figure

CASES, ROOMS, SPECIALTIES, REPEATS = 200_000, 120, 30, 3
HEADINGS = ["Case", "Patient", "Date", "Room", "Service", "Procedure", "Wheels In", "Wheels Out"]
_PLAIN = "import csv, sys; print(sum(1 for _ in csv.reader(open(sys.argv[1], newline=''))))"


def large_log() -> Iterator[str]:
    with TemporaryDirectory() as temporary:
        text, book = Path(temporary, "log.csv"), Path(temporary, "log.xlsx")
        write_csv(text)
        write_workbook(book)
        plain, _ = _measured([sys.executable, "-c", _PLAIN, text], str(CASES + 1))
        rows = []
        for log in (text, book):
            command = [Path(sys.executable).with_name("mss-multi"), "template", "--from-log", log]
            command += ["--out", Path(temporary, "plan.xlsx"), "--overwrite"]
            seconds, megabytes = _measured(command, f"Read {CASES:,} cases")
            size, ratio = figure(log.stat().st_size / 2**20), figure(seconds / plain)
            rows.append([log.suffix, size, against(seconds, 10), against(megabytes, 500), ratio])
    yield table(["file", "MB on disk", "seconds", "peak MB", "multiple of csv.reader"], rows)


def made_up_cases() -> Iterator[list]:
    """Seven cases a room and weekday, so that they all fall within one year."""
    random, numbers = Random(1), count(1)
    for day in (datetime(2026, 1, 5, 7) + timedelta(it) for it in count() if it % 7 < 5):
        for room in range(ROOMS):
            service = (room + day.weekday() % 2 + (random.random() < 0.1)) % SPECIALTIES
            end = day
            for number in islice(numbers, 7):
                start = end + timedelta(minutes=random.randint(10, 30))
                end = start + timedelta(minutes=random.randint(25, 100))
                names = [f"Theatre {room + 1}", f"Service {service + 1}"]
                procedure = f"Made-up procedure {random.randrange(900)}, left side, with a graft"
                yield [
                    number,
                    f"Made-up patient {number}",
                    day.date(),
                    *names,
                    procedure,
                    start,
                    end,
                ]


def write_csv(path: Path) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADINGS)
        for row in islice(made_up_cases(), CASES):
            row[2] = f"{row[2]:%m/%d/%y}"
            writer.writerow([*row[:-2], *(f"{it:%m/%d/%y %H:%M}" for it in row[-2:])])


def write_workbook(path: Path) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(HEADINGS)
    for row in islice(made_up_cases(), CASES):
        sheet.append(row)
    book.save(path)


def _measured(command: list, expected: str) -> tuple[float, float]:
    """The median seconds, and the highest resident memory of the process with its children."""
    times, peak = [], 0
    for _ in range(REPEATS):
        start = perf_counter()
        with psutil.Popen([*map(str, command)], stdout=subprocess.PIPE, text=True) as process:
            while process.poll() is None:
                with suppress(psutil.Error):
                    family = [process, *process.children(recursive=True)]
                    peak = max(peak, sum(it.memory_info().rss for it in family))
                sleep(0.01)
            times.append(perf_counter() - start)
            if expected not in process.stdout.read():
                raise SystemExit(f'{command[0]} did not print "{expected}"')
    return median(times), peak / 2**20
