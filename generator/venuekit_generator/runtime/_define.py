"""`attrs.define`, with the costly part put off until a class needs it.

A program uses a few of an API's models, and making them all would be a fifth of the time to import.
"""

from typing import TYPE_CHECKING, Any

import attrs

__all__ = ["define"]

_MADE_BY_ATTRS = ("__attrs_attrs__", "__eq__", "__init__")


class _StandIn:
    """Holds the place of one thing that attrs makes, and has them all made when it is looked up."""

    def __init__(self, defaults: dict[str, Any], options: dict[str, Any]) -> None:
        self._defaults, self._options = defaults, options

    def __set_name__(self, owner: type, name: str) -> None:
        self._owner, self._name = owner, name

    def __get__(self, instance: object, owner: type) -> Any:
        # In place, and with the same result each time, so threads need no lock.
        fields = {name: attrs.field(default=default) for name, default in self._defaults.items()}
        attrs.define(self._owner, these=fields, slots=False, auto_detect=False, **self._options)
        made = vars(self._owner)[self._name]
        return made.__get__(instance, owner) if callable(made) else made


if TYPE_CHECKING:
    from attrs import define
else:

    def define(**options):
        def with_slots(cls):
            defaults = {name: vars(cls).get(name, attrs.NOTHING) for name in cls.__annotations__}
            left_out = {*defaults, "__dict__", "__weakref__"}
            body = {name: value for name, value in vars(cls).items() if name not in left_out}
            body |= {name: _StandIn(defaults, options) for name in _MADE_BY_ATTRS}
            return type(cls.__name__, cls.__bases__, body | {"__slots__": (*defaults, "__weakref__")})

        return with_slots
