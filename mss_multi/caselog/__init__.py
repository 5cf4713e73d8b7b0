"""A log of past cases, made into a workbook for the next quarter.

A log is about patients. Only the chosen columns are kept, and no message quotes a cell below the
headings: it names the row or the column instead.
"""
