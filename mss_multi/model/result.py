"""How a run ended."""

from dataclasses import KW_ONLY, dataclass
from enum import StrEnum

from mss_multi.model.schedule import Schedule


class Status(StrEnum):
    OPTIMAL = "optimal"
    """A schedule, proved best."""
    FEASIBLE = "feasible"
    """A schedule, without that proof."""
    INFEASIBLE = "infeasible"
    """Proved: no schedule exists."""
    TIMEOUT = "timeout"
    """No schedule and no proof within the time limit."""
    MEMOUT = "memout"
    INVALID = "invalid"
    """The backend's schedule breaks a rule."""
    ERROR = "error"
    UNSUPPORTED = "unsupported"
    """The backend declines this instance."""

    @property
    def proved(self) -> bool:
        return self in (Status.OPTIMAL, Status.INFEASIBLE)


@dataclass(frozen=True)
class Result:
    """A backend's claim, or, from `mss_multi.solve`, that claim after validation."""

    status: Status
    schedule: Schedule | None = None
    _: KW_ONLY
    cost: tuple[int, ...] | None = None
    """One number for each of the instance's levels. A backend may leave it out."""
    bound: tuple[int, ...] | None = None
    """No schedule costs less than this, comparing level by level."""
    message: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "status", Status(self.status))
        for name in ("cost", "bound"):
            if isinstance(levels := getattr(self, name), int | float):
                raise TypeError(f"{name} has a number for each level, as in ({levels},)")
            if levels is not None:
                object.__setattr__(self, name, tuple(int(level) for level in levels))
        if not isinstance(self.schedule, Schedule | None):
            raise TypeError(f"expected a Schedule, not {type(self.schedule).__name__}")
        if self.schedule is None and self.status in (Status.OPTIMAL, Status.FEASIBLE):
            raise ValueError(f'the status "{self.status}" needs a schedule')
