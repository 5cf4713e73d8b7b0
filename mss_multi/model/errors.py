"""The one exception for input that cannot be used."""


class InputError(ValueError):
    """A file, an option or a value that cannot be used. The message says where and why."""
