"""How a control call is refused."""

import difflib
from collections.abc import Collection

Place = tuple[str | int, ...]


class ControlError(ValueError):
    """A control call or a scenario was refused, and nothing changed."""

    def __init__(self, reason: str, place: Place = ()) -> None:
        super().__init__(f"{'.'.join(map(str, place))}: {reason}" if place else reason)
        self.reason = reason
        self.place = place


def known(name: object, names: Collection[str], what: str, place: Place) -> str:
    """The name if it is one of `names`; otherwise an error that helps to correct it."""
    if not isinstance(name, str):
        raise ControlError(f"must be text, not {type(name).__name__}", place)
    if name in names:
        return name
    by_case = {option.lower(): option for option in names}
    close = difflib.get_close_matches(name.lower()[:100], by_case, 1)
    hint = f"did you mean {by_case[close[0]]}?" if close else f"there are {', '.join(sorted(names)[:20])}"
    raise ControlError(f"unknown {what} {name[:100]!r}; {hint}", place)
