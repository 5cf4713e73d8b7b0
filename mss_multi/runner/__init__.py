"""One run in one child, under limits; and many runs, here or on a cluster."""
