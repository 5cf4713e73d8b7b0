import shlex
import sys
from unittest import SkipTest

import pytest

from mss_multi import BackendConformance
from tests.backends.extras import needs
from tests.support import backends

PYTHON = shlex.quote(sys.executable)
CLASP = f"{PYTHON} -m clingo --mode=clasp"
TESTS = [name for name in vars(BackendConformance) if name.startswith("test_")]
SMALL_CASES = [name for name in TESTS if name != "test_stops_at_the_time_limit"]
FAILED_OR_SKIPPED = AssertionError, SkipTest  # a skip that escapes would skip our own test


@pytest.fixture(autouse=True)
def loaded_once(monkeypatch):
    """No backend is edited between these tests, so one process can serve them all."""
    monkeypatch.setattr("mss_multi.api.solving.stays_loaded", lambda entrant: True)


class Exact(BackendConformance):
    must_prove = True


class TestAsp(Exact):
    backend = "asp"


class TestCpSat(Exact):
    backend = "cpsat"


class TestMaxSat(Exact):
    backend = "maxsat"


class TestMip(Exact):
    backend = "mip"


@pytest.mark.slow
class TestControl(Exact):
    backend = "control"


@needs("gurobi")
class TestGurobi(Exact):
    backend = "gurobi"


@needs("highs")
class TestHighs(Exact):
    backend = "highs"


@pytest.mark.slow
@needs("openwbo")
class TestOpenWbo(Exact):
    backend = "openwbo"


@pytest.mark.slow
@needs("uwrmaxsat")
class TestUWrMaxSat(Exact):
    backend = "uwrmaxsat"


@pytest.mark.slow
class TestClaspOnOpb(Exact):
    backend = f"opb[command={CLASP}]"


@pytest.mark.slow
class TestClaspOnWcnf(Exact):
    backend = f"wcnf:direct[command={CLASP} {{}} --seed={{seed}}]"


@pytest.mark.slow
class TestRc2Script(Exact):
    backend = f"wcnf[command={PYTHON} -m pysat.examples.rc2 -vv,header=false]"


def suite_for(backend, must_prove=False):
    suite = BackendConformance()
    suite.backend, suite.must_prove = backend, must_prove
    return suite


@pytest.mark.parametrize("cheat", [backends.FalseInfeasible, backends.Honest, backends.Raises])
def test_the_suite_fails_a_backend_that_is_wrong(cheat):
    with pytest.raises(AssertionError, match="exhaustive search gives optimal"):
        suite_for(cheat()).test_meets_targets_that_can_be_met()


@pytest.mark.parametrize("test", SMALL_CASES)
def test_each_small_case_fails_a_false_proof(test):
    with pytest.raises(AssertionError, match="exhaustive search gives"):
        getattr(suite_for(backends.ProvesTheWorst()), test)()


@pytest.mark.slow
@pytest.mark.parametrize(
    "backend", [backends.Hangs, backends.SolvesThenHangs, backends.HangsOnTargetsAlone]
)
def test_the_suite_fails_a_backend_that_has_to_be_killed(backend):
    with pytest.raises(FAILED_OR_SKIPPED, match="had to be killed"):
        suite_for(backend()).test_stops_at_the_time_limit()


@pytest.mark.parametrize("backend", [backends.Raises, backends.FalseInfeasible])
def test_the_suite_fails_a_backend_that_goes_wrong_under_a_short_limit(backend):
    with pytest.raises(AssertionError, match="a short time limit ended in"):
        suite_for(backend()).test_stops_at_the_time_limit()


@pytest.mark.parametrize(
    "test", ["test_meets_targets_that_can_be_met", "test_proves_that_quotas_conflict"]
)
def test_a_backend_without_proofs_passes_unless_it_must_prove(test):
    getattr(suite_for(backends.NeverProves()), test)()
    with pytest.raises(AssertionError, match="exhaustive search gives"):
        getattr(suite_for(backends.NeverProves(), must_prove=True), test)()


@pytest.mark.parametrize("test", ["test_levels_the_wards", "test_stops_at_the_time_limit"])
@pytest.mark.parametrize(("must_prove", "ending"), [(False, SkipTest), (True, AssertionError)])
def test_a_declined_case_is_skipped_unless_it_must_be_proved(test, must_prove, ending):
    with pytest.raises(FAILED_OR_SKIPPED, match="not my kind") as raised:
        getattr(suite_for(backends.Declines(), must_prove), test)()
    assert raised.type is ending
