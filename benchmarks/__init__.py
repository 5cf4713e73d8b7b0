"""Measurements, run from the clone's root on an otherwise idle machine. See docs/benchmarks.md."""
