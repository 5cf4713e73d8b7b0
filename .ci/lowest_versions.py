"""Prints what the tests need, with each requirement held at the lowest version that it states."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
extras = project["optional-dependencies"]
for requirement in [*project["dependencies"], *extras["cluster"], *extras["test"]]:
    if not requirement.startswith(project["name"]):
        print(re.sub("[>~]=", "==", requirement))
