"""Instances and schedules as tables: the sheets of a workbook, or CSV files."""
