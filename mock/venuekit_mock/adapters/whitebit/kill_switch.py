"""Timers that cancel a market's orders unless they are set again in time."""

from venuekit_mock.engine import SECOND

from .form import Form, matches
from .shapes import Row
from .trader import ORDER_KINDS, KillSwitch, Trader


def set_kill_switch(trader: Trader, form: Form) -> Row | list[Row]:
    market, kinds = form.market(), form.choices("types", ORDER_KINDS)
    # Null removes the timer, but the key must be there.
    seconds = form.integer("timeout", -(2**63), required="timeout" not in form.fields)
    if seconds is not None and seconds < 5:
        form.fault("timeout", "Timeout should be at least 5.")
    elif seconds is not None and seconds > 600:
        form.fault("timeout", "Timeout should be at most 600.")
    form.check()

    clock = trader.exchange.clock
    if old := trader.kill_switches.pop(market.name, None):
        clock.cancel(old.timer)
    if seconds is None:
        return []

    def fire() -> None:
        del trader.kill_switches[market.name]
        trader.cancel_kinds(market, kinds)

    now = clock.now()
    end = now + seconds * SECOND
    switch = trader.kill_switches[market.name] = KillSwitch(now, end, kinds, clock.call_at(end, fire))
    return _row(market.name, switch)


def get_kill_switches(trader: Trader, form: Form) -> list[Row]:
    wanted, markets = form.listed_market(), trader.exchange.markets
    form.check()
    return [
        _row(name, switch) for name, switch in trader.kill_switches.items() if matches(wanted, markets[name])
    ]


def _row(market: str, switch: KillSwitch) -> Row:
    return {
        "market": market,
        "startTime": switch.start // SECOND,
        "cancellationTime": switch.end // SECOND,
        "types": switch.kinds,
    }
