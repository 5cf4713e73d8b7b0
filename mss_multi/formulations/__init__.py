"""An instance as variables and constraints, and a solution back as a schedule."""
