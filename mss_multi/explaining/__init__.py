"""Why an instance has no schedule, or why its best one misses a target."""
