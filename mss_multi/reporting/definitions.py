"""The terms of a report, which it explains at its end. docs/comparing.md has the details."""

from mss_multi.reporting.scores import EASY_SECONDS, NOISE_FACTOR, NOISE_SECONDS, SIGNIFICANCE
from mss_multi.reporting.statistics import SHIFT_SECONDS

DEFINITIONS = {
    "Solved": "The run proved that its schedule is the best, or that there is none.",
    "Score": "On each instance, every pair of backends competes for one point, as in the MiniZinc "
    "Challenge. The run with the lower cost wins the point. At equal cost, a run with a proof "
    "wins it. If both have a proof, they share the point, and the faster gets the larger part. "
    "A run that has no answer, fails or is refuted gets nothing. Repeats are averaged. The score "
    "is the percentage of the possible points that a backend won.",
    "Equal times": "Two runs with a proof share the point evenly if their times are within "
    f"{NOISE_SECONDS} s or {100 * (NOISE_FACTOR - 1):.0f} % of each other, or if both are quick.",
    "Quick, too easy": f"A run is quick if it spends at most {EASY_SECONDS} s in translation and "
    "the solver. An instance is too easy if every run on it is quick and ends with a proof. Such "
    "an instance is left out of the score, but counts in all other figures.",
    "Place": "A range such as 1-2 is a tie. One backend ranks above another only if its lead is "
    f"significant in a sign-flip test at the {100 * SIGNIFICANCE:.0f} % level. That takes at least "
    "six instances. The test is not corrected for the number of pairs. The ranking holds only for "
    "the limits, seeds and formulations that are listed under Setup.",
    "Total": "The sum of the times. An unsolved run counts as its time limit.",
    "PAR2": "The mean time. An unsolved run counts as twice its time limit.",
    "SGM": f"The geometric mean of the times, shifted by {SHIFT_SECONDS} s. An unsolved run counts "
    "as its time limit.",
    "Virtual best": "What you would get by picking the fastest backend for each instance.",
    "Best known": "The lowest cost that these runs found, or that the suite has on record.",
    "Gap": "A run's cost minus the best known cost, level by level. The mean gap covers only the "
    "runs that found a schedule, so a backend that finds few schedules may look better than it is. "
    "The mean for a level covers only the runs that match the best known cost on all earlier "
    "levels. The number of those runs is in brackets.",
    "Shared work, translation": "Shared work is the code that is the same for every solver, such "
    "as building the models. Translation turns a model into one solver's input. These times, and "
    "the solver's share of the time, are medians over the runs that were not killed.",
    "Counts": "Variables and constraints are counted before translation, and summed over all the "
    "models that a run gives its solver. Each solver counts conflicts, choices and the like in its "
    "own way, so these cannot be compared between solvers.",
    "Repeats": "The table of instances shows the median of the repeats. The size of a ground "
    "program is the median over the instances on which every encoding was grounded.",
}
