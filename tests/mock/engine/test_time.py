import time
from datetime import UTC, datetime

import pytest

from tests.support.engine import BUY, SELL, START, Desk
from venuekit_mock.engine import DAY, HOUR, MINUTE, SECOND, Clock, period_start


def test_the_clock_follows_real_time_with_an_offset_and_never_goes_back(monkeypatch):
    def at(seconds):
        monkeypatch.setattr(time, "time_ns", lambda: seconds * 10**9)

    at(100)
    clock = Clock()
    clock.advance(50 * SECOND)
    at(110)
    assert clock.now() == 160 * SECOND
    at(105)
    assert clock.now() == 160 * SECOND
    at(111)
    assert clock.now() == 161 * SECOND
    with pytest.raises(ValueError, match="cannot go back"):
        clock.advance(-1)


def test_timers_fire_in_order_each_at_its_own_time():
    clock, seen = Clock(0, frozen=True), []
    clock.every(10, lambda: seen.append(("tick", clock.now())))
    clock.call_at(15, lambda: seen.append(("once", clock.now())))
    clock.cancel(clock.call_at(5, lambda: seen.append("cancelled")))
    clock.advance(25)
    assert (seen, clock.now()) == ([("tick", 10), ("once", 15), ("tick", 20)], 25)


@pytest.mark.parametrize(("period", "day"), [(DAY, 20), ("week", 16), ("month", 1)])
def test_periods_follow_the_calendar(period, day):
    assert period_start(START + HOUR, period) == datetime(2024, 12, day, tzinfo=UTC).timestamp() * SECOND


def test_candles_sum_up_the_trades():
    desk = Desk()
    for wait, side, amount in ((HOUR, BUY, 1), (SECOND, SELL, 2), (MINUTE, BUY, 11)):
        desk.clock.advance(wait)
        desk.place(side, amount)
    tape = desk.book.tape
    (hour,) = tape.candles(HOUR, START + HOUR)
    assert (hour.open, hour.high, hour.low, hour.close) == (101, 102, 99, 102)
    assert (hour.amount, hour.value, hour.trades, hour.taker_buy_amount) == (14, 1412, 4, 12)
    assert [candle.amount for candle in tape.candles(SECOND, START + HOUR, START + HOUR + MINUTE)] == [1, 2]
    assert tape.summary(START + HOUR + MINUTE).amount == 11
    assert tape.summary(START + DAY) is None
