"""How often Python looks for garbage, in the processes that are ours."""

import gc

_ALLOCATIONS = 50_000


def collect_less_often() -> None:
    """A model or a large file is many small objects, with hardly any cycles to find."""
    gc.set_threshold(_ALLOCATIONS)
