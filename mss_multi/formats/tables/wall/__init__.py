"""The timetable on a hospital's wall: rooms against weekdays, for one week or a cycle.

`labels` reads a heading, `layout` finds the headings of each cell, and `repeating` lays the cells
over the plan.
"""
