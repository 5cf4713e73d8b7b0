"""The expected values are worked out in the comments, without the code."""

import msgspec
import pytest
from pytest import approx

from mss_multi import Record, Status
from mss_multi.records import Notes, Step
from mss_multi.reporting.findings import Findings
from mss_multi.reporting.results import Results
from mss_multi.reporting.scores import Scores
from mss_multi.reporting.statistics import gap_table, mean_gaps, time_table
from tests.reporting.records import records, results


def run(status, cost=None, seconds=10, **fields):
    return {"status": Status(status), "cost": cost, "wall_seconds": seconds, **fields}


def table(*rows):
    """A row for each instance, with each backend's run, or a list of its repeats."""
    runs = [
        Record(instance=f"i{number}", backend=name, levels=("first", "second"), **it)
        for number, row in enumerate(rows)
        for name, cell in row.items()
        for it in (cell if isinstance(cell, list) else [cell])
    ]
    return Results(runs, Notes())


PROOF, NOTHING = run("optimal", (1, 5), 2), run("timeout")


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        (run("feasible", (1, 9)), run("feasible", (2, 0), 1), (100, 0)),  # the first level decides
        (run("feasible", (1, 9)), run("feasible", (1, 8)), (0, 100)),  # and then the second
        (run("feasible", (1, 5), 1), PROOF, (0, 100)),  # a proof comes before time
        (run("feasible", (1, 5), 1), run("feasible", (1, 5)), (50, 50)),  # giving up is no merit
        (PROOF, run("optimal", (1, 5), 6), (75, 25)),  # 6 / 8 and 2 / 8
        (PROOF, run("optimal", (1, 5), 2.4), (50, 50)),  # within 25 %
        (run("optimal", (1, 5), 0.11), run("optimal", (1, 5), 0.15), (50, 50)),  # within 0.05 s
        (NOTHING, NOTHING, (0, 0)),
        (run("feasible", (9, 9)), NOTHING, (100, 0)),
        (run("memout", (9, 9)), NOTHING, (100, 0)),  # its schedule is valid
        (run("unsupported", (1, 1)), run("feasible", (9, 9)), (0, 100)),  # it declined midway
        (run("infeasible", seconds=1), NOTHING, (100, 0)),
        (run("infeasible", seconds=1), run("infeasible", seconds=4), (80, 20)),
        (run("invalid"), run("unsupported"), (0, 0)),
        (run("error", (0, 0)), run("feasible", (9, 9)), (0, 100)),  # a crash forfeits its schedule
        (PROOF, run("feasible", (1, 4)), (0, 100)),
        (run("infeasible", seconds=1), run("feasible", (9, 9)), (0, 100)),  # refuted
        (run("feasible", (1, 5), claimed_cost=(1, 4)), NOTHING, (0, 0)),  # refuted
        # Seed 0 is even, and b takes seed 1: (0.5 + 0) / 2 and (0.5 + 1) / 2.
        ([NOTHING | {"seed": 1}, PROOF], [PROOF, PROOF | {"seed": 1}], (25, 75)),
    ],
)
def test_the_points_of_a_pair(a, b, expected):
    score = Scores(table({"a": a, "b": b})).score
    assert (score["a"], score["b"]) == approx(expected)


def test_a_table_of_three_backends():
    quick = run("optimal", (0, 0), 0.5, solve_seconds=0.05)
    scores = Scores(
        table(
            {"a": PROOF, "b": run("optimal", (1, 5), 6), "c": NOTHING},  # 1.75, 1.25, 0
            {"a": run("invalid"), "b": run("feasible", (2, 0)), "c": run("feasible", (2, 0))},
            {"a": run("feasible", (0, 7)), "b": run("feasible", (1, 0)), "c": NOTHING},  # 2, 1, 0
            {"a": quick, "b": quick | {"wall_seconds": 0.1}, "c": quick},  # too easy
        )
    )
    # The second instance gives 0, 1.5 and 1.5. Six points were possible.
    assert scores.score == approx({"a": 375 / 6, "b": 375 / 6, "c": 150 / 6})
    assert scores.too_easy == {"i3"}
    assert [scores.beats[pair] for pair in map(tuple, ("ab", "ba", "bc", "cb"))] == [2, 1, 2, 0]
    assert scores.met["a", "b"] == 4


@pytest.mark.parametrize(
    ("won", "lost", "places"),
    [
        (5, 0, (1, 2)),  # 2 of 32 patterns are as uneven: 6.3 %
        (6, 0, (1, 1)),  # 2 of 64: 3.1 %
        (9, 3, (1, 2)),  # 2 * (1 + 12 + 66 + 220) of 4,096: 14.6 %
        (10, 2, (1, 1)),  # 2 * (1 + 12 + 66) of 4,096: 3.9 %
        (14, 6, (1, 2)),  # 11.5 %, by the binomial distribution
        (16, 4, (1, 1)),  # 1.2 %
    ],
)
def test_a_lead_within_noise_is_a_tie(won, lost, places):
    rows = [{"a": PROOF, "b": NOTHING}] * won + [{"a": NOTHING, "b": PROOF}] * lost
    findings = Findings(table(*rows))
    assert findings.scores.places("a") == places
    assert ("a ranks first" in next(findings.verdict())) == (places == (1, 1))


def test_a_backend_that_is_clearly_led_does_not_tie_for_first_place():
    def row(a, b, c):
        return {name: run("feasible", (it, 0)) for name, it in zip("abc", (a, b, c), strict=True)}

    findings = Findings(table(*[row(0, 1, 2)] * 5, row(1, 0, 0), row(1, 0, 2)))
    # b beats c 6 to 0 (3.1 %). a beats b 5 to 2, and c 6 to 1 (12.5 %).
    assert [findings.scores.places(it) for it in "abc"] == [(1, 3), (1, 2), (2, 3)]
    assert "a and b tie for first place" in next(findings.verdict())


def test_easy_instances_have_no_winner_however_steady_the_times():
    findings = Findings(results({"a": [0.01] * 20, "b": [0.09] * 20}))
    (verdict,) = findings.verdict()
    assert findings.scores.score == {}
    for words in ("no winner", "too easy", ":direct", "--suite hospitals"):
        assert words in verdict


def test_solvers_still_tie_where_only_the_control_fails():
    times = {"a": [0.01] * 10, "b": [0.09] * 10, "control": [None] * 7 + [0.01] * 3}
    findings = Findings(results(times))
    verdict = " ".join(findings.verdict())
    assert [findings.scores.places(it) for it in times] == [(1, 2), (1, 2), (3, 3)]
    for words in ("no winner", "a and b tie", "leaves out 3 instances", "--suite hospitals"):
        assert words in verdict


def test_a_slow_control_does_not_turn_milliseconds_into_a_lead():
    scores = Scores(results({"a": [0.007] * 10, "b": [0.009] * 10, "control": [0.4] * 10}))
    assert scores.score["a"] > scores.score["b"]
    assert scores.ahead == {("a", "control"), ("b", "control")}


def test_each_level_has_its_gap_to_the_best_known():
    found = table(
        {"a": run("feasible", (1, 9), best_known=(1, 4)), "b": run("feasible", (3, 0))},
        {"a": run("feasible", (0, 2)), "b": NOTHING},
    )
    assert gap_table(found).rows == [
        ["a", "2 of 2", "1", "+0.0 (2)", "+2.5 (2)"],  # (0, 5) and (0, 0)
        ["b", "1 of 2", "0", "+2.0 (1)", "-"],  # its second level is cheap only as its first is not
    ]


def test_the_gap_falls_along_the_trace():
    trace = Step(0.5, None, (0, 1)), Step(1, (3, 0)), Step(4, (1, 9))
    found = table(
        {"a": run("feasible", (1, 9), trace=trace, best_known=(1, 4))},
        {"a": run("feasible", (0, 0), 6)},  # without a trace, as in results of format 1
    )
    # The first run goes from 1 to (3 - 1) / 4, and to (9 - 4) / 10. The second from 1 to 0.
    assert mean_gaps(found, "a", [0.7, 2, 5, 7]) == approx([1, 0.75, 0.75, 0.25])


def test_time_is_split_three_ways_without_the_runs_that_were_killed():
    timed = run("feasible", (0, 0), solve_seconds=6, translate_seconds=3, calls=2)
    found = table({"a": [timed | {"counts": {"nodes": 7}}, NOTHING], "b": timed})
    assert time_table(found).rows == [
        ["a", "1.00", "3.00", "6.00", "60 %", "2", "7"],
        ["b", "1.00", "3.00", "6.00", "60 %", "2", "-"],
    ]


def test_a_refuted_backend_has_no_place_and_ties_with_nobody():
    runs = records({"a": [1, 2], "b": [1, 2], "liar": [1, 2]})
    runs[-1] = msgspec.structs.replace(runs[-1], cost=(5,))
    findings = Findings(Results(runs, Notes()))
    places = {row[0]: row[1] for row in findings.summary_table().rows}
    assert places == {"a": "1-2", "b": "1-2", "liar": "refuted", "virtual best": "-"}
    refuted, winner = findings.verdict()
    assert refuted == "Refuted, and so without a place: liar."
    assert "a and b tie for first place" in winner
