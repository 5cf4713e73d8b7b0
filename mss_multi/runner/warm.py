"""The backends whose processes are kept between solves."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from mss_multi.backends.registry import may_be_built_in
from mss_multi.backends.spec import Spec
from mss_multi.isolation import WARM
from mss_multi.runner.entrant import Entrant

_BUILT_IN = ("asp", "cpsat", "maxsat", "mip")


def stays_loaded(entrant: Entrant) -> bool:
    """Only the built-in backends do: a user's own may be edited before the next call."""
    spec = entrant.source
    return isinstance(spec, Spec) and spec.path[0] in _BUILT_IN and may_be_built_in(spec.path)


@contextmanager
def warming_up(backend: str) -> Iterator[None]:
    """Start the backend's process while the block runs. `solve` reports what is wrong with it."""
    entrant = Entrant.of(backend)
    with ThreadPoolExecutor(1) as thread:
        if stays_loaded(entrant):
            thread.submit(entrant.describe, WARM)
        yield
