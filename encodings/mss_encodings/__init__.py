"""The ASP encodings of mss-multi. Plain clingo runs each of them."""

from pathlib import Path


def read(name: str) -> str:
    """An encoding as one program: all the files of its folder."""
    files = sorted(it for it in Path(__file__).with_name(name).iterdir() if it.suffix == ".lp")
    return "\n".join(file.read_text(encoding="utf-8") for file in files)
