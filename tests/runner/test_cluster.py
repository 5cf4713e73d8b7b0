"""A real Dask scheduler and two workers, on loopback."""

import json
import os
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import psutil
import pytest
from distributed import Client

import mss_multi
from mss_multi.runner.cluster import ClusterExecutor
from mss_multi.runner.entrant import Description, Entrant
from mss_multi.runner.job import Case, Job, Limits
from tests.runner.installations import copy_of_our_code
from tests.support import backends
from tests.support.cases import ROOT, SMALL, small
from tests.support.clinic import clinic
from tests.support.commands import all_ended, stored_runs, wait_until

PRIVATE = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    file, processes = tmp_path / "scheduler.json", []

    def start(*words):
        processes.append(subprocess.Popen(["dask", *words, *PRIVATE], cwd=tmp_path))

    try:
        start("scheduler", "--port", "0", "--scheduler-file", file)
        wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        address = json.loads(file.read_text())["address"]
        for _ in range(2):
            start("worker", address, "--nthreads", "1", "--no-nanny")
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=90)
        yield address, *processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


def answers(comparison):
    return sorted((it.instance, it.label, it.seed, it.status, it.cost) for it in comparison.records)


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker_gives_the_answers_of_a_local_run(cluster, tmp_path):
    address, _, *workers = cluster
    instances = [clinic(), small("one_percent"), small("rounding"), small("needs_split_day")]
    specs = [backends.Gated(tmp_path), "asp", "cpsat"]
    with ThreadPoolExecutor() as thread:
        remote = thread.submit(
            mss_multi.compare, instances, specs, scheduler=address, out=tmp_path / "out"
        )
        wait_until(lambda: backends.starts(tmp_path) or remote.done())
        child = psutil.Process(backends.starts(tmp_path)[0][1])
        (victim,) = (it for it in workers if it.pid in {parent.pid for parent in child.parents()})
        victim.kill()
        wait_until(lambda: all_ended([child]), 10)
        (tmp_path / "gate").touch()
    assert answers(remote.result()) == answers(mss_multi.compare(instances, specs))
    for record in remote.result().records:
        assert record.host == socket.gethostname()
        assert record.cost is None or (tmp_path / "out" / record.schedule).is_file()

    greedy = [backends.Hangs(), backends.EatsMemory()]
    limited = mss_multi.compare(
        [clinic()], greedy, scheduler=address, time_limit=3, memory_limit=200
    )
    assert sorted(it.status for it in limited.records) == ["memout", "timeout"]


@pytest.mark.slow
@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGTERM])
def test_a_lost_scheduler_stops_the_comparison_and_leaves_the_rest_to_resume(
    cluster, cli, tmp_path, monkeypatch, stop
):
    address, scheduler, *_ = cluster
    mss_multi.save(clinic(), "clinic.json")
    spec = f"tests.support.backends:Gated[folder={tmp_path},waits_from=1]"
    command = "mss-compare", "clinic.json", "--backends", spec, "--repeats", 4, "--out", "out"

    def lose_it():
        try:
            wait_until(lambda: stored_runs(tmp_path / "out"))
        finally:
            scheduler.send_signal(stop)

    with ThreadPoolExecutor() as thread:
        thread.submit(lose_it)
        outcome = cli(*command, "--scheduler", address)
    (kept,) = stored_runs(tmp_path / "out")
    assert outcome.status == 1
    assert f"the scheduler at {address} was lost; the finished runs are kept" in outcome.err
    (tmp_path / "gate").touch()
    assert cli(*command, "--resume").status == 0
    runs = stored_runs(tmp_path / "out")
    assert (runs[0], [it["status"] for it in runs]) == (kept, ["optimal"] * 4)


def test_a_worker_with_other_code_runs_nothing(cluster, tmp_path):
    address, *_ = cluster
    copy = copy_of_our_code(tmp_path / "copy")
    with (copy / "mss_multi/validator/__init__.py").open("a") as file:
        file.write("EDITED = True\n")
    job = Job(Case(clinic()), Entrant.of(backends.Honest()), Description(), Limits())
    with closing(ClusterExecutor(address)) as executor:
        assert not executor.describe(job.entrant).fault
        with Client(address, set_as_default=False) as client:
            client.retire_workers(list(client.nthreads()), close_workers=True)
        command = ["dask", "worker", address, "--nthreads", "1", "--no-nanny", *PRIVATE]
        environment = {**os.environ, "PYTHONPATH": f"{copy}{os.pathsep}{ROOT}"}
        with subprocess.Popen(command, cwd=tmp_path, env=environment) as latecomer:
            try:
                ((record, _),) = executor.run([job])
                assert record.status == "error"
                assert f"the worker on {socket.gethostname()} has mss-multi" in record.message
                with pytest.raises(mss_multi.InputError, match="the cluster cannot run"):
                    executor.describe(job.entrant)
            finally:
                latecomer.kill()


def test_an_unreachable_scheduler_is_bad_input(cli, monkeypatch):
    monkeypatch.setattr("mss_multi.runner.cluster._CONNECT_SECONDS", 1)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        outcome = cli("mss-compare", SMALL / "rounding.lp", "--scheduler", address)
    assert outcome.status == 2
    assert f"the scheduler at {address} cannot be reached" in outcome.err
