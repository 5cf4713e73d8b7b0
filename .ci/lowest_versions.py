"""Prints what the tests need, with each requirement held at the lowest version that it states."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]


def show(requirements, marker=""):
    for requirement in requirements:
        if ours := re.fullmatch(rf"{project['name']}\[(.*)\](.*)", requirement):
            for extra in ours[1].split(","):
                show(project["optional-dependencies"][extra], ours[2] or marker)
        else:
            print(re.sub("[>~]=", "==", requirement) + marker)


show([*project["dependencies"], f"{project['name']}[test]"])
