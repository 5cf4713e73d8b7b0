from importlib.util import find_spec

import pytest

PACKAGES = {"highs": "highspy", "openwbo": "hermax", "uwrmaxsat": "hermax"}


def needs(extra):
    return pytest.mark.skipif(not find_spec(PACKAGES[extra]), reason=f"no extra {extra}")


EXTRAS = [pytest.param(it, marks=needs(it)) for it in PACKAGES]
