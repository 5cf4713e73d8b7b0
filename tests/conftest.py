import os
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

import mss_multi
from mss_multi.garbage import collect_less_often
from mss_multi.isolation import WARM
from tests.support.cases import HOSPITAL
from tests.support.commands import in_process
from tests.support.servers import MOST_SHARED, SharingPool

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[*HealthCheck]
)
settings.load_profile("seeded")

# The tests call the installed commands, whether or not their environment is activated.
os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"

collect_less_often()


@pytest.fixture(autouse=True)
def _without_plots(request, monkeypatch):
    """Drawing takes longer than most tests that write a report do."""
    if not request.node.get_closest_marker("plots"):
        monkeypatch.setitem(
            sys.modules, "mss_multi.reporting.plots", SimpleNamespace(plots=lambda _: ())
        )


@pytest.fixture(autouse=True)
def _with_shared_servers(request, monkeypatch):
    if not request.node.get_closest_marker("own_servers"):
        for module in ("api.solving", "runner.experiment"):
            monkeypatch.setattr(f"mss_multi.{module}.SandboxPool", SharingPool)
        monkeypatch.setattr(WARM, "_most_idle", MOST_SHARED)


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys, caplog):
    """Runs `mss-multi ...` or `mss-compare ...` in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: in_process(words, monkeypatch, capsys, caplog)


@pytest.fixture(scope="session")
def hospital():
    return mss_multi.load(HOSPITAL)


@pytest.fixture(scope="session")
def hospital_schedule(hospital):
    return mss_multi.solve(hospital).schedule
