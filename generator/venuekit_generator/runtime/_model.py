"""Turns a model's table of fields into one straight-line parser, on first use, as attrs does for __init__.

A call for each field would be half the cost of reading a reply. So the parser takes the usual value of
each plain type in place, and hands every other value to the field's reader, which has the last word.
"""

from __future__ import annotations

from collections.abc import Callable
from decimal import MAX_PREC, Context, Decimal
from typing import Any, NamedTuple, Self

import attrs

from . import _read


class Field(NamedTuple):
    name: str
    wire: str
    read: _read.Reader[Any] | None  # None for a field that the wire does not have
    required: bool = False
    spellings: tuple[str, ...] = ()  # other names that the wire has for it
    secret: bool = False  # kept out of repr


class Model:
    __slots__ = ()

    @staticmethod
    def _fields() -> list[Field]:
        raise NotImplementedError

    @staticmethod
    def _extras() -> _read.Reader[Any] | None:
        """How to read the additional properties, if they have a schema."""
        return None

    @classmethod
    def from_dict(cls, value: Any) -> Self:
        model: Self = (_parsers.get(cls) or _compile(cls))(value)
        return model

    def __repr__(self: Any) -> str:
        secret = {field.name for field in self._fields() if field.secret}
        shown = ", ".join(
            f"{field.name}={'[redacted]' if field.name in secret else repr(getattr(self, field.name))}"
            for field in attrs.fields(type(self))
        )
        return f"{type(self).__name__}({shown})"


_parsers: dict[type[Model], Callable[[Any], Any]] = {}

# Each stands before "else <ask the reader>", and gives what the reader would give for `it`.
_SHORTCUTS: dict[object, str] = {
    _read.text: "it if type(it) is str",
    _read.as_text: "it if type(it) is str",
    _read.integer: "it if type(it) is int",
    _read.as_integer: "it if type(it) is int",
    _read.boolean: "it if it is False or it is True",
    _read.decimal: (
        "ZERO if it == '0' else number if type(it) is str and (number := exact(it)).is_finite()"
        f" and -{_read.MAX_EXPONENT} <= number.adjusted() <= {_read.MAX_EXPONENT}"
    ),
}
# It has room for every digit, and gives NaN for text that is no number.
_exact = Context(prec=MAX_PREC, clamp=0, traps=[]).create_decimal


def _compile(cls: type[Model]) -> Callable[[Any], Any]:
    scope = {"_read": _read, "cls": cls, "new": object.__new__, "ZERO": Decimal(0), "exact": _exact}
    fields, scope["extras"] = cls._fields(), cls._extras()
    lines = ["data = value.copy() if type(value) is dict else _read.fields(value)", "self = new(cls)"]
    lines += [f"_read.respell(data, {other!r}, {f.wire!r})" for f in fields for other in f.spellings]
    for number, field in enumerate(fields):
        lines += _lines(field, number, scope)
    rest = "_read.extras(data, extras)" if scope["extras"] else "data"
    lines += [f"self.additional_properties = {rest}", "return self"]
    exec(compile("\n    ".join(["def parse(value):", *lines]), f"<parser of {cls.__name__}>", "exec"), scope)
    parse: Any = scope["parse"]
    return _parsers.setdefault(cls, parse)


def _lines(field: Field, number: int, scope: dict[str, Any]) -> list[str]:
    """The code for one field. The wire's name enters it only through repr."""
    if not field.name.isidentifier():
        raise ValueError(f"{field.name!r} cannot be the name of a field")
    target, key, read = f"self.{field.name}", repr(field.wire), f"read{number}"
    if field.read is None:
        return [f"{target} = None"]
    scope[read], shortcut = field.read, _SHORTCUTS.get(field.read)
    owner = getattr(field.read, "__self__", None)
    if isinstance(owner, type) and issubclass(owner, _read.OpenEnum):
        scope[f"known{number}"] = {member.value: member for member in owner}
        shortcut = f"known{number}[it] if type(it) is str and it in known{number}"
    ask = "_read.required" if field.required else "_read.optional"
    if shortcut is None:
        line = f"{target} = {ask}(data, {key}, {read})"
        return [line if field.required else f"{line} if {key} in data else None"]
    take, line = f"it = data.pop({key})", f"{target} = {shortcut} else {ask}({{{key}: it}}, {key}, {read})"
    if field.required:
        return [f"try: {take}", f"except KeyError: raise _read.Mismatch('missing', {key}) from None", line]
    return [f"if {key} in data: {take}; {line}", f"else: {target} = None"]
