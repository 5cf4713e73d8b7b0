"""`python -m benchmarks.make_suite` writes the suite's hospitals from the generator."""

from mss_instances import FOLDER

import mss_multi

GRADES = {  # rooms, specialties and days
    "teams": [(2, 3, 7), (4, 5, 28), (10, 12, 28), (10, 12, 84), (30, 24, 112)],
    "hours": [(2, 3, 2), (3, 4, 7), (5, 6, 14), (8, 8, 28), (20, 16, 56)],
    "pattern": [(2, 3, 14), (4, 5, 28), (6, 8, 56), (10, 12, 84), (20, 16, 168)],
    "beds": [(2, 3, 3), (3, 4, 7), (5, 6, 14), (8, 8, 14), (20, 16, 28)],
    "timetable": [(2, 3, 8), (4, 5, 28), (6, 8, 56), (10, 12, 84), (20, 16, 168)],
}

for family, sizes in GRADES.items():
    for grade, (rooms, specialties, days) in enumerate(sizes, 1):
        for number, letter in enumerate("abc"):
            size = {"rooms": rooms, "specialties": specialties, "days": days}
            instance = mss_multi.generate(family, seed=1000 + 10 * grade + number, **size)
            mss_multi.save(
                instance, FOLDER / family / f"{family}_{grade}{letter}.lp", overwrite=True
            )
