"""The one error that the spec tools raise."""


class SpecError(Exception):
    """Bad input. The message names the place and, where there is one, the cure."""
