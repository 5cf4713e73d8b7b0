"""The machine that a run is on."""

import platform
import re
from contextlib import suppress
from functools import cache
from pathlib import Path

import psutil

from mss_multi.records import Machine


@cache
def this_machine() -> Machine:
    processor = platform.machine()
    with suppress(OSError, IndexError):
        processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())[0]
    cores = psutil.cpu_count() or 1
    with suppress(AttributeError):  # not every system can confine a process to some cores
        cores = len(psutil.Process().cpu_affinity() or ()) or cores
    return Machine(
        processor=processor,
        cores=cores,
        memory_gb=round(psutil.virtual_memory().total / 2**30),
        system=f"{platform.system()} {platform.machine()}",
        python=platform.python_version(),
    )
