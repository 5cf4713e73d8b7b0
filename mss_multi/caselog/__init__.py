"""Turns a log of past cases into a workbook for the next quarter.

A log holds patients' data, so only the columns that are needed are kept. A message names a row or a
column, and does not quote the cell. The only cells that may be quoted are the names of sites, rooms
and specialties, and the common values of a status or an urgency.
"""
