"""A mock exchange for WhiteBIT, edgeX and Liquid."""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from venuekit_mock.control.errors import ControlError
    from venuekit_mock.exchange import MockExchange

__all__ = ["ControlError", "MockExchange"]

_MODULES = {"ControlError": "control.errors", "MockExchange": "exchange"}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    try:
        return getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
    except ModuleNotFoundError as error:
        message = f"The mock exchange needs {error.name}: pip install 'venuekit[mock]'"
        raise ModuleNotFoundError(message, name=error.name) from None
