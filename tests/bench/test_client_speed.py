"""Our side of the client benchmark still runs and checks its results. No time is asserted."""

import asyncio
import sys

import pytest

from tests.bench import client_speed, plan, report, worker
from tests.support.reference import ROOT
from tests.support.wire import WireServer, raw


def test_our_clients_do_every_work():
    ours = [name for name, library in plan.LIBRARIES.items() if not library.peer]
    results = client_speed.measure(dict.fromkeys(ours, sys.executable), rounds=1, share=0.01)
    assert {work for work, _ in results.calls} == set(plan.WORKS)
    assert {name for _, name in results.calls} == set(ours)
    assert list(results.starts) == [plan.BASE, plan.FAST]
    assert len(results.walks) == 2


def test_a_wrong_result_does_not_pass_for_a_fast_call():
    with WireServer() as server:
        server.default = raw(body={"orderId": 1000000, "price": "1"})
        with pytest.raises(AssertionError, match="returned"):
            asyncio.run(worker.time_calls(server.url, "bare_socket", "order", 2, 0))


def test_no_round_waits_for_nonces():
    assert all(work.calls + worker.warm_up(work.calls, work.in_flight) < 2500 for work in plan.WORKS.values())


def test_the_page_shows_a_miss_and_keeps_its_prose():
    calls = {
        (key, name): report.Calls(0.001 if name.startswith(plan.BASE) else 0.002, 1, 1)
        for key, work in plan.WORKS.items()
        for name in work.libraries
    }
    results = report.Results(calls, dict.fromkeys(plan.STARTERS, report.Start(1, 1)), [100, 120], ["x 1"], 1)
    page = report.filled((ROOT / "docs/performance.md").read_text(encoding="utf-8"), results)
    page = page.replace("\N{MULTIPLICATION SIGN}", "")
    assert "**2.0** (target 1.5) | **2.00** (target 4, missed)" in " ".join(page.split())
    assert "**1.20** (at most 1.1, missed)" in page
    assert "## Method" in page
