import dataclasses
import re
from typing import get_args, get_type_hints

import mss_multi
from tests.support.cases import ROOT

MANUAL = (ROOT / "docs/library.md").read_text(encoding="utf-8")
README = (ROOT / "README.md").read_text(encoding="utf-8")


def test_every_public_name_loads():
    for name in mss_multi.__all__:
        assert getattr(mss_multi, name).__name__ == name


def test_every_released_name_and_member_is_still_there():
    """Each line of the file has a name, and then its members. Add to it at each release."""
    lines = (ROOT / "tests/api/released_names.txt").read_text().splitlines()
    for name, *members in map(str.split, lines):
        assert name in mss_multi.__all__
        assert [it for it in members if not hasattr(getattr(mss_multi, name), it)] == []


def _our_classes_in(annotation):
    if isinstance(annotation, type) and annotation.__module__.startswith("mss_"):
        yield annotation
    for argument in get_args(annotation):
        yield from _our_classes_in(argument)


def _documented_fields(value):
    """A field that is neither compared nor shown is our own bookkeeping."""
    fields = dataclasses.fields(value) if dataclasses.is_dataclass(value) else ()
    hidden = {field.name for field in fields if not field.compare and not field.repr}
    return {name: hint for name, hint in get_type_hints(value).items() if name not in hidden}


def test_whatever_a_public_value_holds_can_be_made():
    public = [getattr(mss_multi, name) for name in mss_multi.__all__]
    classes = {value for value in public if isinstance(value, type)}
    model = mss_multi.LinearModel()
    total = model.boolean() + model.boolean()
    model.require(total, 1, 1)
    made_by_methods = {type(total), type(model.variables[0]), type(model.constraints[0])}
    held = {
        (value.__name__, name, part)
        for value in classes
        for name, hint in _documented_fields(value).items()
        for part in _our_classes_in(hint)
    }
    assert ("Instance", "repair", mss_multi.Repair) in held
    assert [entry for entry in held if entry[2] not in classes | made_by_methods] == []


def test_the_manuals_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    assert mss_multi.template("hospital.xlsx") == mss_multi.Template()
    first, *others = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)
    exec(first, names := {})
    answer = capsys.readouterr().out.partition("seconds")[0]
    assert answer.startswith("status:  optimal")
    assert all(first in page and answer in page for page in (MANUAL, README))
    for example in others:
        exec(example, names)
    assert (tmp_path / "out/report.md").is_file()
