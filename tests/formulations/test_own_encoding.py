import pytest

import mss_multi
from mss_multi import Status
from tests.support.cases import SMALL, small

# It leans on s_max and s_count, as the paper's encodings do.
RULES = """
open(R,I,D) :- sessionN(R,N,D), I = 1..s_count, 0 < I - s_max*(D-1) <= N, not inactive(R,D).
{ mss(R,I,S,D) : operatingRoom(R,S) } = 1 :- open(R,I,D).
miss(S,F,T,|100*H/A - Aim|,E) :- targetShare(S,Aim,E,F,T),
    A = #count { R,I : open(R,I,D), F <= D < T }, H = #count { R,I : mss(R,I,S,D), F <= D < T }.
:- miss(_,_,_,M,E), M > E.
"""
OUR_OBJECTIVE = ":~ miss(S,F,T,M,_). [M,S,F,T]"
USERS = ["asp:direct", "cpsat:translated", "maxsat:translated", "mip:translated"]


@pytest.fixture
def encoding(tmp_path):
    def write(text):
        (tmp_path / "own.lp").write_text(text)
        return tmp_path / "own.lp"

    return write


@pytest.mark.parametrize("spec", USERS)
def test_an_encoding_takes_the_place_of_ours(encoding, spec):
    result = mss_multi.solve(small("same_start"), spec, encoding=encoding(RULES + OUR_OBJECTIVE))
    assert (result.status, result.cost) == (Status.OPTIMAL, (10,))


@pytest.mark.parametrize(
    "objective", [":~ miss(S,F,_,M,_). [M,S,F]", ":~ miss(S,F,T,M,_). [-M,S,F,T]"]
)
def test_another_objective_is_no_fault_of_the_solver(cli, tmp_path, encoding, objective):
    options = "--encoding", encoding(RULES + objective), "--out", "out"
    backends = "asp:direct,cpsat:translated,cpsat"
    outcome = cli("mss-compare", SMALL / "same_start.lp", "--backends", backends, *options)
    report = (tmp_path / "out/report.md").read_text()
    assert outcome.status == 0
    assert "another objective" in report
    assert "Disagreements" not in report


def test_the_validator_judges_an_encoding(encoding):
    result = mss_multi.solve(small("same_start"), "asp:direct", encoding=encoding("mss(1,1,a,1)."))
    assert (result.status, result.schedule) == (Status.INVALID, None)


@pytest.mark.parametrize(
    ("rules", "reason"), [("{r}. p :- r. p :- q. q :- p.", "not tight"), ("p ; q.", "disjunctive")]
)
def test_a_program_that_cannot_be_translated_is_refused(encoding, rules, reason):
    path = encoding(RULES + rules)
    result = mss_multi.solve(small("same_start"), "cpsat:translated", encoding=path)
    assert result.status is Status.UNSUPPORTED
    assert reason in result.message


@pytest.mark.parametrize(
    ("text", "backends", "cause"),
    [
        (RULES, "cpsat", "no backend here uses an encoding"),
        ("a.\nb :- .. c.", "asp:direct", "own.lp:2: syntax error"),
        ("p(X) :- not q(X).", "cpsat:translated", "own.lp:1: unsafe variables"),
        ("#script (python)\n#end.", "asp:direct", "own.lp:1: #script is never run"),
    ],
)
def test_an_encoding_that_cannot_be_used_is_bad_input(cli, encoding, text, backends, cause):
    options = "--backends", backends, "--encoding", encoding(text)
    outcome = cli("mss-compare", SMALL / "rounding.lp", *options)
    assert outcome.status == 2
    assert cause in outcome.err
