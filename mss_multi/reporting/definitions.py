"""The terms of a report, which it explains at its end. docs/comparing.md has the details."""

from mss_multi.reporting.scores import EASY_SECONDS, NOISE_FACTOR, NOISE_SECONDS, SIGNIFICANCE
from mss_multi.reporting.statistics import SHIFT_SECONDS

DEFINITIONS = {
    "Solved": "The run proved that its schedule is the best, or that there is none.",
    "Score": "On each instance, every two backends play for one point, as in the MiniZinc "
    "Challenge. The lower cost wins it. At equal cost, a proof wins it. Two proofs share it, and "
    "the faster gets the larger part. A run that has no answer, fails or is refuted gets nothing. "
    "Repeats are averaged. The score is a backend's percentage of the points that it could get.",
    "Equal times": f"Two proofs share the point evenly if they are within {NOISE_SECONDS} s or "
    f"{100 * (NOISE_FACTOR - 1):.0f} % of each other, or if both are quick.",
    "Quick, too easy": f"A run is quick if it spends at most {EASY_SECONDS} s in translation and "
    "the solver. An instance is too easy if every run is a quick proof. It is then left out of "
    "the score, but counts in all other figures.",
    "Place": "A range such as 1-2 is a tie. A lead counts only if a sign-flip test finds it at the "
    f"{100 * SIGNIFICANCE:.0f} % level, which takes at least six instances. The level is not "
    "corrected for the number of pairs. The ranking holds only for the limits, seeds and "
    "formulations under Setup.",
    "Total": "The sum of the times. An unsolved run counts as its time limit.",
    "PAR2": "The mean time. An unsolved run counts as twice its time limit.",
    "SGM": f"The geometric mean of the times, shifted by {SHIFT_SECONDS} s. An unsolved run counts "
    "as its time limit.",
    "Virtual best": "What you would get by picking the fastest backend for each instance.",
    "Best known": "The lowest cost of these runs, and of the suite's table.",
    "Gap": "A cost minus the best known, level by level. The mean gap covers only runs with a "
    "schedule, so a backend that finds few may look close. A later level covers only the runs "
    "that match the best on the levels before it; their number is in brackets.",
    "Shared work, translation": "Shared work is the same code for every solver. Translation turns "
    "its models into one solver's input. These figures are medians over the runs that were not "
    "killed, and so is the solver's share.",
    "Counts": "Variables and constraints are summed over a run's calls of the solver, before "
    "translation. Conflicts, choices and the like are each solver's own, and differ in meaning.",
    "Repeats": "An instance's cell has the median of its repeats. The size of a ground program is "
    "the median over the instances on which every encoding was grounded.",
}
