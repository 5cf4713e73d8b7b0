"""Exact Master Surgical Schedules, and a fair comparison of the solvers that find them.

`__all__` is the public API. Everything else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mss_translators.linear import LinearModel, Solution

    from mss_multi.api.comparing import Comparison, compare
    from mss_multi.api.exporting import decode, export
    from mss_multi.api.rescheduling import Rescheduled, reschedule
    from mss_multi.api.solving import explain, solve
    from mss_multi.api.storing import load, load_schedule, save, save_schedule
    from mss_multi.api.templates import Template, template
    from mss_multi.backends.linear import LinearBackend
    from mss_multi.conformance import BackendConformance
    from mss_multi.explaining.infeasible import Explanation
    from mss_multi.generator import generate
    from mss_multi.model import (
        Assignment,
        Backend,
        Blend,
        Cap,
        Change,
        InputError,
        Instance,
        Level,
        Need,
        Period,
        Quota,
        Repair,
        Result,
        Room,
        Run,
        Schedule,
        Status,
        Stay,
        Target,
        Ward,
        Window,
    )
    from mss_multi.presenting.plot import plot_schedule
    from mss_multi.records import Machine, Record, Step
    from mss_multi.validator import Amount, Verdict, Violation, validate

__all__ = [
    "Amount",
    "Assignment",
    "Backend",
    "BackendConformance",
    "Blend",
    "Cap",
    "Change",
    "Comparison",
    "Explanation",
    "InputError",
    "Instance",
    "Level",
    "LinearBackend",
    "LinearModel",
    "Machine",
    "Need",
    "Period",
    "Quota",
    "Record",
    "Repair",
    "Rescheduled",
    "Result",
    "Room",
    "Run",
    "Schedule",
    "Solution",
    "Status",
    "Stay",
    "Step",
    "Target",
    "Template",
    "Verdict",
    "Violation",
    "Ward",
    "Window",
    "compare",
    "decode",
    "explain",
    "export",
    "generate",
    "load",
    "load_schedule",
    "plot_schedule",
    "reschedule",
    "save",
    "save_schedule",
    "solve",
    "template",
    "validate",
]

# Names load on first use, so that the commands and each child process start quickly.
_HOMES = {
    "mss_multi.api.comparing": ("Comparison", "compare"),
    "mss_multi.api.exporting": ("decode", "export"),
    "mss_multi.api.rescheduling": ("Rescheduled", "reschedule"),
    "mss_multi.api.solving": ("explain", "solve"),
    "mss_multi.api.storing": ("load", "load_schedule", "save", "save_schedule"),
    "mss_multi.api.templates": ("Template", "template"),
    "mss_multi.backends.linear": ("LinearBackend",),
    "mss_multi.conformance": ("BackendConformance",),
    "mss_multi.explaining.infeasible": ("Explanation",),
    "mss_multi.generator": ("generate",),
    "mss_multi.presenting.plot": ("plot_schedule",),
    "mss_multi.records": ("Machine", "Record", "Step"),
    "mss_multi.validator": ("Amount", "Verdict", "Violation", "validate"),
    "mss_translators.linear": ("LinearModel", "Solution"),
}

if not TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'mss_multi' has no attribute {name!r}")
        home = next(
            (module for module, names in _HOMES.items() if name in names), "mss_multi.model"
        )
        return getattr(import_module(home), name)

    def __dir__() -> list[str]:
        return __all__
