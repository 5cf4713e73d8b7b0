"""Cells from files: CSV and workbooks as sheets, and what a cell or a heading means."""
