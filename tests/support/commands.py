"""Running the commands, and watching their processes."""

import json
import signal
import sys
import time
from typing import NamedTuple

import psutil
import pytest

from mss_multi import cli


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def in_process(words, monkeypatch, capsys, caplog):
    words = [str(word) for word in words]
    monkeypatch.setattr(sys, "argv", words)
    monkeypatch.setattr("logging.Logger.addHandler", lambda *_: None)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    caplog.clear()
    with pytest.raises(SystemExit) as ending:
        {"mss-multi": cli.main, "mss-compare": cli.compare_main}[words[0]]()
    out, err = capsys.readouterr()
    return Outcome(ending.value.code, out, err + "\n".join(caplog.messages))


def stored_runs(folder):
    file = folder / "results.jsonl"
    lines = file.read_text().split("\n")[:-1] if file.exists() else []
    return [json.loads(line) for line in lines]


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)


def all_ended(processes):
    def ended(process):
        try:
            return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    return all(map(ended, processes))
