"""Made-up hospitals: the generated families, and one planner's tables."""

from pathlib import Path

FOLDER = Path(__file__).parent
HOSPITAL = FOLDER / "hospital"
SAMPLE = [
    *(FOLDER / name / f"{name}_01.lp" for name in ("A", "B", "C", "D", "tight", "nested", "needs")),
]
"""What `mss-compare` runs when it is given no path."""
