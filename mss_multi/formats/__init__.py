"""Files to and from the model. `instances` and `schedules` choose the format by the file's name."""
