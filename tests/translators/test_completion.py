"""The translation of a ground program against clingo: the same models, and the same optimum."""

import tempfile
from itertools import product
from pathlib import Path

import clingo
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mss_translators.completion import complete
from mss_translators.ground import UntranslatableError, read_aspif

from tests.translators.solutions import all_solutions

ATOMS = 6


def translated(text):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "ground.aspif")
        control = clingo.Control(["--warn=none"])
        control.register_backend(clingo.BackendType.Aspif, str(path), replace=True)
        control.add(text)
        control.ground()
        control.solve()
        del control
        return complete(read_aspif(path.read_text().splitlines()))


def answer_sets(text):
    """Each answer set, with its cost at the priorities 2 and 1."""
    control = clingo.Control(["0", "--opt-mode=enum", "--warn=none"])
    control.add(text)
    control.ground()
    with control.solve(yield_=True) as models:
        return {frozenset(map(str, it.symbols(shown=True))): tuple(it.cost) for it in models}


@st.composite
def tight_programs(draw):
    """An atom depends positively only on those before it."""

    def literals(below, least=0):
        forms = [f"a{n}" for n in range(below)] + [f"not a{n}" for n in range(ATOMS)]
        return draw(st.lists(st.sampled_from(forms), min_size=least, max_size=3))

    def body(below):
        if draw(st.booleans()):
            return ", ".join(literals(below, 1))
        parts = literals(below, 2) + literals(below) * draw(st.sampled_from([1, 3]))
        terms = "; ".join(f"{draw(st.integers(1, 4))},{n} : {it}" for n, it in enumerate(parts))
        return f"#sum {{ {terms} }} >= {draw(st.integers(1, 7))}"

    rules = ["{ a0; a1 }.", ":~ . [0@1]", ":~ . [0@2]"]
    for atom in draw(st.lists(st.integers(1, ATOMS - 1), min_size=3, max_size=8)):
        head = draw(st.sampled_from([f"a{atom}", f"{{ a{atom} }}", f"{{ a{atom}; a{ATOMS - 1} }}"]))
        rules.append(f"{head} :- {body(atom)}.")
    rules += [f":- {body(ATOMS)}, a{n}." for n in range(draw(st.integers(0, 2)))]
    for number in range(draw(st.integers(0, 4))):
        weight, priority = draw(st.integers(-3, 5)), draw(st.integers(1, 2))
        rules.append(f":~ {', '.join(literals(ATOMS, 1))}. [{weight}@{priority},{number}]")
    return "\n".join(rules)


@pytest.mark.slow
@settings(max_examples=150)
@given(tight_programs())
def test_a_tight_program_keeps_its_models_and_their_costs(text):
    model, shown = translated(text)
    found = [
        (
            frozenset(term for term, holds in shown.items() if holds.value(values)),
            tuple(objective.value(values) for objective in model.objectives),
        )
        for values in all_solutions(model)
    ]
    assert dict(found) == answer_sets(text)
    assert len(found) == len(dict(found))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("{ c }. a :- c. a :- b. b :- a.", "positive cycle through [ab], [ab]"),
        ("{ c }. a :- c. { b } :- a. a :- 1 { b; c }.", "not tight"),
        ("a ; b.", "disjunctive"),
        ("{ a }. #edge (1,2) : a.", "#edge"),
        ("#external e. [true] e :- not e. :- not e.", r"#external that also heads a rule \(e\)"),
        ("#external e. [free] { a }. e :- a, not a.", "#external that also heads a rule"),
    ],
)
def test_other_programs_are_refused_with_the_reason(text, reason):
    with pytest.raises(UntranslatableError, match=reason):
        translated(text)


def test_an_external_that_is_false_leaves_its_atom_to_the_rules():
    text = "#external e. { a }. e :- a."
    model, shown = translated(text)
    found = [{it for it in shown if shown[it].value(values)} for values in all_solutions(model)]
    assert sorted(found) == sorted(answer_sets(text)) == [set(), {"a", "e"}]


def test_externals_and_shown_terms_keep_their_meaning():
    settings_of_e = ["free", "true", "false", "release] #external e. [true"]
    for value, shows in product(settings_of_e, ["", '#show. #show t("é x") : e, a.']):
        text = f"#external e. [{value}] {{ a }}. b :- e, a. {shows}"
        model, shown = translated(text)
        found = {
            frozenset(term for term, holds in shown.items() if holds.value(values))
            for values in all_solutions(model)
        }
        assert found == set(answer_sets(text))
