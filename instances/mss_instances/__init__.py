"""Made-up hospitals: the suite's families, and one planner's tables."""

from pathlib import Path

FOLDER = Path(__file__).parent
HOSPITAL = FOLDER / "hospital"
_SAMPLE = {
    "tight": ["01"],
    "teams": ["2b", "3b"],
    "hours": ["3a", "3b", "3c"],
    "pattern": ["2b", "2c"],
    "beds": ["3a", "3b", "4a"],
    "timetable": ["1b", "2a"],
}
SAMPLE = [FOLDER / name / f"{name}_{it}.lp" for name, its in _SAMPLE.items() for it in its]
"""What `mss-compare` runs when it is given no path."""
