"""The ASP encodings of mss-multi. Plain clingo runs each of them."""

import re
from pathlib import Path


def read(name: str) -> str:
    """An encoding as one program: all the files of its folder."""
    files = sorted(it for it in Path(__file__).with_name(name).iterdir() if it.suffix == ".lp")
    return "\n".join(file.read_text(encoding="utf-8") for file in files)


def handled(name: str) -> set[str]:
    """The rules and measures that the encoding's files name in their "Handles" lines."""
    lines = re.findall(r"^% Handles: (.*)$", read(name), re.MULTILINE)
    return {item for line in lines for item in line.split(", ")}
