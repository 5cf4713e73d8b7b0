"""Made-up hospitals: the suite's families, and one planner's tables."""

from pathlib import Path

FOLDER = Path(__file__).parent
HOSPITAL = FOLDER / "hospital"


def _files(**by_family: list[str]) -> list[Path]:
    return [
        FOLDER / family / f"{family}_{member}.lp"
        for family, members in by_family.items()
        for member in members
    ]


SAMPLE = _files(
    nested=["02", "03"],
    shifting=["03"],
    rescheduling=["01", "02"],
    teams=["2b", "3b"],
    hours=["3a", "3b"],
    pattern=["2b", "2c"],
    beds=["3a", "3b"],
    timetable=["1b", "2a"],
)
"""What `mss-compare` runs when it is given no path. The first third are the paper's problems."""

EXPERIMENT = _files(B=["01"], tight=["01"], needs=["01", "02"], rescheduling=["01", "03"])
"""Two cases of each of the paper's three problems, for comparing encodings in a few minutes."""
