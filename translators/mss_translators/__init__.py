"""A solver-neutral integer linear model, and its translations to and from solvers' languages."""
