"""Instances and schedules in clingo's language."""
