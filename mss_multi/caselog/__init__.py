"""A log of past cases, made into a workbook for the next quarter.

A log is about patients. Only the chosen columns are kept, and a message names the row or the
column, and not what a cell holds. The exceptions are rooms, specialties, and the common values of
a status or an urgency.
"""
