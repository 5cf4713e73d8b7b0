"""One adapter for each solver. A module here is imported only by the runs that use it."""
