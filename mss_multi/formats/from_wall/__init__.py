"""A planner's workbook from nothing but the timetable on the wall.

The wall reader needs to know the hospital's names. So `rooms` and `holders` first guess them from
the wall itself. Then the usual reader reads the wall, and `workbook` writes the sheets.
"""
