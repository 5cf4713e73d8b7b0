"""Another installation of mss-multi, for a test to edit."""

import shutil
from importlib import import_module


def copy_of_our_code(folder):
    """Laid out as a wheel is. A process uses it if `folder` comes first in PYTHONPATH."""
    for name in ("mss_multi", "mss_translators", "mss_encodings"):
        shutil.copytree(import_module(name).__path__[0], folder / name)
    return folder
