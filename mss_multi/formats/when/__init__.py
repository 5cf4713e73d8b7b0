"""The one grammar for when: weekdays, weeks, half-days, clock times and dates."""
