"""The forms in which solvers give the answer x1 = 1, x2 = 0, x3 = 1, or give none."""

import pytest
from mss_translators.answers import plain_text, read_answer, read_solution_file

VALUES = [0, 1, 0, 1]
GLPK = """\
Status:     INTEGER {}
Objective:  cost = 7 (MINimum)

   No. Column name       Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 x1           *              1             0             1
     2 x2           *              0             0             4
     3 x3           *              1             1             =
"""
HIGHS_PRETTY = """\
Columns
    Index Status        Lower        Upper       Primal         Dual  Type        Name
        0                   0            1            1               Integer     x1
        1                   0            4           -0               Integer     x2
        2                   1            1            1               Integer     x3
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                   1          inf            2               r1

Model status: {}
"""
HIGHS = "Model status\n{}\n\n# Primal solution values\n{}\n\n# Dual solution values\nx1 9\n"


@pytest.mark.parametrize(
    "model",
    [
        "v 1 -2 3 0",
        "v x1 -x2\nv x3",
        "v 1\nv -2\nv 3\nv 0",
        "v -1 2 -3\nv 1 -2 3",
        "v x2 x3\no 2\nv x1 x3",
        "v 101",
        "v 10\nc between\nv 1",
        "v 1\nv 0\nv 1",
        "v 01\nv 1\nv 10\nv 1",
    ],
)
def test_the_competitions_spellings_of_a_model(model):
    assert read_answer(f"c hi\no 3\n{model}\ns OPTIMUM FOUND\n", 3) == ("OPTIMUM FOUND", VALUES)


@pytest.mark.parametrize("models", ["v 101\no 1\nv 01", "v 1 -2 3\no 1\nv -1 2"])
def test_a_model_that_is_cut_off_gives_way_to_the_one_before_without_the_proof(models):
    assert read_answer(f"s OPTIMUM FOUND\n{models}", 3, lambda it: it[-1]) == ("", VALUES)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp850"])
def test_colours_and_encodings_make_no_difference(encoding):
    printed = "v x1 -x2 x3\r\nc \x1b[1mJosé\x1b[0m\r\n\x1b[1;32ms SATISFIABLE\x1b[0m\r\n"
    assert read_answer(plain_text(printed.encode(encoding)), 3) == ("SATISFIABLE", VALUES)


@pytest.mark.parametrize(
    "text",
    [
        "Optimal - objective value 7.00000000\n      0 x1   1   5\n      2 x3   1   2",
        "Stopped on time - objective value 7\n      0 x1   0.9999999   5\n**    2 x3   1   2",
        GLPK.format("OPTIMAL"),
        GLPK.format("NON-OPTIMAL"),
        "c Status: INTEGER OPTIMAL\ns mip 2 3 o 7\ni 1 7\ni 2 0\nj 1 1\nj 2 0\nj 3 1\ne o f",
        HIGHS_PRETTY.format("Optimal"),
        HIGHS.format("Optimal", "Feasible\nObjective 7\n# Columns 3\nx1 1\nx2 1e-12\nx3 1"),
        HIGHS.format("Optimal", "Feasible\nObjective 7\n# Columns -2\nx1 1 0\nx3 1 2"),
        "solution status: optimal solution found\nx1    1 \t(obj:5)\nx3    1 \t(obj:2)",
        "x1 = 1.0, x2 = 3.5e-120, x3 = 1.0",
    ],
)
def test_the_solution_files_of_mip_solvers(text):
    assert read_solution_file(text, 3).values == VALUES


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("Infeasible - objective value 3\n      0 x1   1   5", "UNSATISFIABLE"),
        ("Integer infeasible - objective value 3\n      0 x1   1   5", "UNSATISFIABLE"),
        (GLPK.format("EMPTY"), "UNSATISFIABLE"),
        ("s mip 2 3 n 0\nj 1 0", "UNSATISFIABLE"),
        (HIGHS_PRETTY.format("Infeasible"), "UNSATISFIABLE"),
        (HIGHS.format("Infeasible", "None"), "UNSATISFIABLE"),
        ("solution status: infeasible\nno solution available", "UNSATISFIABLE"),
        ("Stopped on time (no integer solution - continuous used)\n  0 x1  1  5", "UNKNOWN"),
        (GLPK.format("UNDEFINED"), "UNKNOWN"),
        (HIGHS.format("Time limit reached", "None"), "UNKNOWN"),
        ("x1 0.5\nx3 1", "UNKNOWN"),
        ("name lower upper value\nx1 0 1 1\nx3 1 1 1", ""),
        ("value name\n1 x1\n0 x2\n1 x3", ""),
    ],
)
def test_numbers_that_are_no_solution_are_not_taken_for_one(text, verdict):
    assert read_solution_file(text, 3) == (verdict, None)
