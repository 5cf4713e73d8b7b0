"""Reading and writing files. `instances` and `schedules` choose the format by the file's name."""
