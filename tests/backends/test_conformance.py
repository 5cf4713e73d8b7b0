import shlex
import sys

import pytest

from mss_multi import BackendConformance
from tests.support import backends

PYTHON = shlex.quote(sys.executable)
CLASP = f"{PYTHON} -m clingo --mode=clasp"


class TestAsp(BackendConformance):
    backend = "asp"


class TestCpSat(BackendConformance):
    backend = "cpsat"


class TestMaxSat(BackendConformance):
    backend = "maxsat"


class TestMip(BackendConformance):
    backend = "mip"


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
