import shlex
import sys

import pytest

from mss_multi import BackendConformance
from tests.backends.extras import needs
from tests.support import backends

PYTHON = shlex.quote(sys.executable)
CLASP = f"{PYTHON} -m clingo --mode=clasp"


@pytest.fixture(autouse=True)
def loaded_once(monkeypatch):
    """No backend is edited between these tests, so one process can serve them all."""
    monkeypatch.setattr("mss_multi.api.solving.stays_loaded", lambda entrant: True)


@pytest.fixture(autouse=True)
def _one_process_for_each_backend(monkeypatch):
    monkeypatch.setattr("mss_multi.api.solving.stays_loaded", lambda entrant: True)


class TestAsp(BackendConformance):
    backend = "asp"


class TestCpSat(BackendConformance):
    backend = "cpsat"


class TestMaxSat(BackendConformance):
    backend = "maxsat"


class TestMip(BackendConformance):
    backend = "mip"


class TestControl(BackendConformance):
    backend = "control"


@needs("highs")
class TestHighs(BackendConformance):
    backend = "highs"


@needs("openwbo")
class TestOpenWbo(BackendConformance):
    backend = "openwbo"


@needs("uwrmaxsat")
class TestUWrMaxSat(BackendConformance):
    backend = "uwrmaxsat"


class TestClaspOnOpb(BackendConformance):
    backend = f"opb[command={CLASP}]"


class TestClaspOnWcnf(BackendConformance):
    backend = f"wcnf:direct[command={CLASP} {{}} --seed={{seed}}]"


class TestRc2Script(BackendConformance):
    backend = f"wcnf[command={PYTHON} -m pysat.examples.rc2 -vv,header=false]"


@pytest.mark.parametrize("cheat", [backends.FalseInfeasible, backends.Honest, backends.Raises])
def test_the_suite_fails_a_backend_that_is_wrong(cheat):
    suite = BackendConformance()
    suite.backend = cheat()
    with pytest.raises(AssertionError, match="exhaustive search gives optimal"):
        suite.test_meets_targets_that_can_be_met()
