import subprocess
import sys
from functools import cache
from importlib.util import find_spec

import pytest

PACKAGES = {"gurobi": "gurobipy", "highs": "highspy", "openwbo": "hermax", "uwrmaxsat": "hermax"}


@cache
def _gurobi_starts():
    command = sys.executable, "-c", "import gurobipy; gurobipy.Env()"
    return subprocess.run(command, capture_output=True).returncode == 0


def needs(extra):
    if extra == "gurobi" and find_spec("gurobipy"):
        return pytest.mark.skipif(not _gurobi_starts(), reason="no licence for Gurobi")
    return pytest.mark.skipif(not find_spec(PACKAGES[extra]), reason=f"no extra {extra}")


EXTRAS = [pytest.param(it, marks=needs(it)) for it in PACKAGES]
