"""What a server needs on Windows. Elsewhere, these do nothing."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_int64, c_size_t, c_uint32, c_uint64, c_void_p

from mss_multi.model import InputError

_EXTENDED_LIMIT_INFORMATION = 9
_KILL_ON_JOB_CLOSE = 0x2000
_RUNTIME = ("msvcp140.dll", "vcruntime140.dll", "vcruntime140_1.dll")
_LOADER_COMPLAINTS = ("DLL load failed", "Could not find module")  # of `import`, and of ctypes


class _JobLimits(ctypes.Structure):
    """JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with the fields that stay zero run together."""

    _fields_ = (
        ("times", c_int64 * 2),
        ("flags", c_uint32),
        ("working_set", c_size_t * 2),
        ("processes", c_uint32),
        ("affinity", c_size_t),
        ("priorities", c_uint32 * 2),
        ("io_counters", c_uint64 * 6),
        ("memory", c_size_t * 4),
    )


def end_children_with_me() -> None:
    """Make Windows kill every process that this one starts, however this one ends."""
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateJobObjectW.restype = kernel.GetCurrentProcess.restype = c_void_p
        # No child inherits this handle, so the job closes exactly when this process ends.
        job = c_void_p(kernel.CreateJobObjectW(None, None))
        limits = _JobLimits(flags=_KILL_ON_JOB_CLOSE)
        if not (
            job
            and kernel.SetInformationJobObject(
                job, _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits)
            )
            and kernel.AssignProcessToJobObject(job, c_void_p(kernel.GetCurrentProcess()))
        ):
            raise ctypes.WinError(ctypes.get_last_error())


@contextmanager
def naming_a_missing_runtime() -> Iterator[None]:
    """Turn a solver's failure to load into a clear error, if the Visual C++ runtime is missing.

    Windows' own error names the solver's DLL, and not the DLL that is missing.
    """
    try:
        yield
    except (ImportError, OSError) as error:
        from_loader = any(complaint in str(error) for complaint in _LOADER_COMPLAINTS)
        if from_loader and (missing := next(filter(_is_missing, _RUNTIME), None)):
            raise InputError(
                f"the solvers need the Visual C++ runtime, and its {missing} is missing; "
                'install "Microsoft Visual C++ Redistributable" (x64), and try again'
            ) from None
        raise


def _is_missing(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return True
    return False
