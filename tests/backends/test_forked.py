import os
import time

import psutil
import pytest

from mss_multi import Run
from mss_multi.backends.clauses import until_the_deadline

forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork")


@forks
def test_an_answer_larger_than_a_pipe_comes_back():
    assert until_the_deadline(lambda: [*range(100_000)], Run()) == [*range(100_000)]


@forks
def test_a_call_that_outlasts_the_deadline_leaves_no_process():
    before = set(psutil.Process().children())
    assert until_the_deadline(lambda: time.sleep(600) or "late", Run(time_limit=0.05)) is None
    assert set(psutil.Process().children()) <= before


@forks
def test_a_crash_is_no_time_out():
    with pytest.raises(RuntimeError, match="ended with code 7"):
        until_the_deadline(lambda: os._exit(7), Run())


def test_without_fork_the_call_is_made_here(monkeypatch):
    monkeypatch.delattr(os, "fork", raising=False)
    assert until_the_deadline(os.getpid, Run()) == os.getpid()
