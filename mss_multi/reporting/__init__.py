"""Turns run records into statistics, tables and plots. It neither solves nor reads instances."""
