"""Getting the kernel ready: from numba's cache if it is there, and otherwise from the compiler.

Importing this module does not import numba, which is slow and may fail.
"""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import find_spec
from math import inf
from typing import Any

from mss_multi.model import InputError, Instance, Quota, Room

NO_NUMBA = "numba is not installed; it has no wheel for some systems, such as Intel Macs"
_TRIES = 4  # numba can fail once for each of the two functions, and once for a damaged cache


class _NotCachedError(Exception):
    pass


def has_numba() -> bool:
    return find_spec("numba") is not None


def import_numba() -> None:
    """Raises InputError, with the reason, if numba cannot compile here."""
    if not has_numba():
        raise InputError(NO_NUMBA)
    try:
        import numba

        import mss_multi.annealing.annealer  # noqa: F401
    except Exception as error:
        raise InputError(f"numba fails to load ({type(error).__name__}: {error})") from None
    if numba.config.DISABLE_JIT:
        raise InputError("numba's compiler is turned off by NUMBA_DISABLE_JIT")


def prepare_kernel(before_compiling: Callable[[], object] = lambda: None) -> None:
    """Load the kernel from numba's cache, or else compile it, which takes about 10 s."""
    import_numba()
    if _loads_from_the_cache():
        return
    before_compiling()
    with _one_compiler_at_a_time():
        for tries_left in reversed(range(_TRIES)):
            try:
                _call_the_kernel()
            except Exception as error:
                if not tries_left:
                    raise
                # After a failed write of the cache, the function is compiled all the same.
                if not isinstance(error, OSError):
                    _forget_the_cache()
            else:
                return


@cache  # once is enough
def compile_in_the_background() -> "subprocess.Popen[bytes]":
    """Fill the cache for later runs. The process ends by itself, and may outlast this one."""
    nowhere, environment = (
        subprocess.DEVNULL,
        os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
    )
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__],
        stdin=nowhere,
        stdout=nowhere,
        stderr=nowhere,
        env=environment,
    )


def _call_the_kernel() -> None:
    """Make numba load or compile the kernel. All instances have the same types, so any will do."""
    from mss_multi.annealing.annealer import Annealer

    room = Room("room", ("a", "b"), ((1, 2),))
    instance = Instance(rooms=(room,), specialties=("a", "b"), quotas=(Quota(["a"], least=1),))
    Annealer(instance).cool(inf, moves=1)


def _loads_from_the_cache() -> bool:
    from numba.core import event

    class Refusal(event.Listener):  # type: ignore[misc]
        def on_start(self, _: Any) -> None:
            raise _NotCachedError

        def on_end(self, _: Any) -> None:
            pass

    with suppress(Exception), event.install_listener("numba:compile", Refusal()):
        _call_the_kernel()
        return True
    return False


def _forget_the_cache() -> None:
    """Empty numba's cache. A truncated cache file would fail every run (numba/numba#10434)."""
    from mss_multi.annealing import kernel

    for function in (kernel.anneal, kernel.assign):
        dispatcher: Any = function
        if not dispatcher.signatures:
            dispatcher.recompile()  # with nothing compiled yet, this only empties its cache


@contextmanager
def _one_compiler_at_a_time() -> Iterator[None]:
    """Hold a file lock, so that other processes wait and then find the kernel in the cache.

    Where files cannot be locked, each process compiles for itself.
    """
    with open(__file__, "rb") as file:  # noqa: PTH123
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):
                fcntl.flock(file, fcntl.LOCK_EX)
        yield


if __name__ == "__main__":
    prepare_kernel()
