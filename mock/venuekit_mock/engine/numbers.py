"""Exact arithmetic, apart from the caller's decimal context."""

import decimal
import functools
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_DOWN, ROUND_FLOOR, Decimal
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")

ZERO = Decimal(0)
ONE = Decimal(1)
# Inputs stay below LARGEST and no finer than FINEST, so their sums and products fit in EXACT unrounded.
LARGEST = Decimal("1e30")
FINEST = Decimal("1e-36")
EXACT = decimal.Context(
    prec=300,
    rounding=decimal.ROUND_HALF_EVEN,
    Emin=-999_999,
    Emax=999_999,
    traps=[decimal.InvalidOperation, decimal.DivisionByZero, decimal.Overflow],
)


def exact(function: Callable[P, T]) -> Callable[P, T]:
    """Run a (synchronous) function in the wide context."""

    @functools.wraps(function)
    def wrapper(*args: P.args, **kwargs: P.kwargs) -> T:
        outer = decimal.getcontext()
        if outer is EXACT:
            return function(*args, **kwargs)
        decimal.setcontext(EXACT)
        try:
            return function(*args, **kwargs)
        finally:
            decimal.setcontext(outer)

    return wrapper


def to_step(value: Decimal, step: Decimal, rounding: str = ROUND_DOWN) -> Decimal:
    """A whole multiple of `step`, which need not be a power of ten."""
    return divide(value, ONE, step, rounding)


def divide(top: Decimal, bottom: Decimal, step: Decimal = FINEST, rounding: str = ROUND_DOWN) -> Decimal:
    """A quotient, as a whole multiple of `step`."""
    steps = EXACT.divide(top, EXACT.multiply(bottom, step))
    return EXACT.multiply(steps.quantize(ONE, rounding, EXACT), step)


def floor_to(value: Decimal, step: Decimal) -> Decimal:
    return to_step(value, step, ROUND_FLOOR)


def ceil_to(value: Decimal, step: Decimal) -> Decimal:
    return to_step(value, step, ROUND_CEILING)


def plain(value: Decimal) -> str:
    """Text with no exponent, no trailing zeros and no minus on a zero."""
    if not value:
        return "0"
    text = str(value)  # several times quicker than formatting
    if "E" in text or "e" in text:
        text = format(value, "f")
    return text.rstrip("0").rstrip(".") if "." in text else text
