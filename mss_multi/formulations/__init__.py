"""Turns an instance into variables and constraints, and a solution back into a schedule."""
