"""Simulated annealing on the pieces. Importing `annealer` loads numba."""
