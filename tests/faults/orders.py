"""Places orders under faults, and holds what the clients reported against the mock's ledger.

Each order of an account has an amount of its own. So the ledger is matched without trusting any id,
and an order that was sent again under a new id, or with its amount changed, shows too.
"""

import asyncio
import random
from collections import Counter, defaultdict
from contextlib import AsyncExitStack
from dataclasses import dataclass
from itertools import product

from tests.faults.desk import APIS, Desk, Terms, amount_of, order_id
from venuekit import NetworkError, OutcomeUnknown, VenueError, VenueKitError
from venuekit.whitebit import error_of

TIMEOUT = 1.5
WORKERS = 4  # for each client
# The kind, its share of calls and its seconds. With the gateway's 5% they make one call in five.
FAULTS = [
    ("delay", 0.015, 0.05),
    ("delay", 0.01, TIMEOUT + 0.3),  # booked after the caller has given up
    ("rate_limit", 0.025, 1),
    ("unavailable", 0.025, 1),
    ("html", 0.025, 1),
    ("drop_before", 0.025, 1),
    ("drop_after", 0.025, 1),
]
SHARES = {"whitebit-v4": 25, "whitebit-v1": 9, "edgex-v2": 33, "liquid-v2": 33}  # percent of the orders
_LOOKS = 50  # for one order, since find_order meets faults too


@dataclass
class Report:
    """What the caller was told of one order."""

    venue: str
    account: str
    terms: Terms
    told: str = ""  # placed, refused, not sent or unknown
    order_id: int | None = None  # from the reply, or from find_order
    client_order_id: str | None = None
    timed_out: bool = False
    found_late: bool = False
    found_amount: object = None

    def note(self, outcome, place=0):
        if isinstance(outcome, OutcomeUnknown):
            self.told, self.client_order_id = "unknown", outcome.client_order_ids[place]
            self.timed_out = "within the timeout" in outcome.message
        elif isinstance(outcome, VenueKitError):
            self.told = "refused" if isinstance(outcome, VenueError) else "not sent"
            self.check_class(outcome)
        else:
            self.told, self.order_id = "placed", order_id(outcome)

    @staticmethod
    def check_class(error):
        # edgeX's metadata is a read that an order depends on, and fails as a read does.
        assert isinstance(error, VenueError | NetworkError) or error.operation == "get_meta_data", error


def plan(api, account, count, seed):
    """Batches of reports to fill in. Half the orders rest, nearly half fill, and one in 25 is invalid."""
    draw, spec, reports = random.Random(f"{seed} {account}"), APIS[api], []
    for number in draw.sample(range(2, count + 2), count):
        side, sign = draw.choice([("buy", 1), ("sell", -1)])
        (percent,) = draw.choices([-20, 3], [50, 46])
        price = spec.price * (100 + sign * percent) // 100
        if draw.random() < 0.04:
            side, price = "buy", spec.price * 10
        reports.append(Report(spec.venue, account, Terms(side, number * spec.step, price)))
    while reports:
        size = draw.randint(2, 5) if api == "whitebit-v4" and draw.random() < 0.1 else 1
        yield reports[:size]
        del reports[:size]


async def place(desk, batch):
    if len(batch) == 1:
        batch[0].note(await desk.place(batch[0].terms))
        return
    outcomes = await desk.place_many([report.terms for report in batch])
    for index, report in enumerate(batch):
        failed = isinstance(outcomes, VenueKitError)
        report.note(outcomes if failed else error_of(outcomes[index]) or outcomes[index].result, index)


async def settle(desk, report):
    for _ in range(_LOOKS):
        order = await desk.find(report.client_order_id)
        if not isinstance(order, VenueKitError):
            if order is not None:
                report.order_id, report.found_amount = order_id(order), amount_of(order)
            return
    raise AssertionError(f"find_order failed {_LOOKS} times") from order


async def run(mock, evidence, recording, *, count, seed, outages=0, place=place):
    """Trades through 16 clients at once: each API, sync and async, on the default and the fast transport."""
    for kind, rate, seconds in FAULTS:
        mock.inject_fault("*", "*", kind, rate=rate, seconds=seconds)
    mock.spoil = 0.05 / 0.85
    reports, workers, finders = [], [], {}

    async def work(desk, finder, batches):
        for batch in batches:
            await place(desk, batch)
            reports.extend(batch)
            for report in batch:
                if report.told == "unknown":
                    await settle(finder, report)

    async def go_down():
        for number in range(1, outages + 1):
            while len(reports) < count * number / (outages + 2):
                await asyncio.sleep(0.01)
            await asyncio.to_thread(mock.outage, 1)

    async def look_again(report):
        await settle(finders[report.account], report)
        report.found_late = report.order_id is not None

    async with AsyncExitStack() as stack:
        for api, threads, fast in product(SHARES, (WORKERS, 0), (False, True)):
            account = f"{api}-{'sync' if threads else 'async'}-{'fast' if fast else 'default'}"
            options = mock.add_account(APIS[api].venue, account, APIS[api].funds)[api]
            options = options | {"base_url": mock.url, "fast": fast, "rate_limit": False, "record": recording}
            desk = Desk(api, evidence, threads=threads, timeout=TIMEOUT, **options)
            finders[account] = finder = Desk(api, evidence, threads=threads, **options)
            await stack.enter_async_context(desk)
            await stack.enter_async_context(finder)
            batches = plan(api, account, count * SHARES[api] // 400, seed)
            workers += [work(desk, finder, batches) for _ in range(WORKERS)]
        await asyncio.gather(go_down(), *workers)

        # "Not found" settles an order only once no request can still be on its way.
        while mock.serving:
            await asyncio.sleep(0.05)
        missing = iter([report for report in reports if report.told == "unknown" and not report.order_id])

        async def second_looks():
            for report in missing:
                await look_again(report)

        await asyncio.gather(*(second_looks() for _ in range(32)))
    return reports


def audit(mock, reports):
    """Counts each way in which the reports and the ledger disagree."""
    booked, faults = defaultdict(list), Counter()
    for venue in {report.venue for report in reports}:
        for row in mock.ledger(venue):
            if row["account"] != "trader":
                booked[row["account"], row["amount"]].append(row)
    for report in reports:
        rows = booked.pop((report.account, report.terms.amount), [])
        ids = [row["id"] for row in rows]
        faults["doubled"] += len(rows) > 1
        faults["terms changed"] += any(
            (row["side"], row["price"]) != (report.terms.side, report.terms.price) for row in rows
        )
        if report.told == "placed":
            faults["placed, but missing"] += report.order_id not in ids
        elif report.told == "unknown":
            right = (ids[0], report.terms.amount) if ids else (None, None)
            faults["settled wrongly"] += (report.order_id, report.found_amount) != right
            faults["missed at first"] += report.found_late and not report.timed_out
        else:
            faults[f"{report.told}, but booked"] += bool(rows)
    faults["never asked for"] = len(booked)
    return +faults
