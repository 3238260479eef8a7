"""Many callers on one key, with the client's default pacing and retries."""

import asyncio
import json
import sys
from collections import Counter

from tests.faults.desk import APIS, Desk, Terms
from tests.faults.evidence import Evidence
from tests.support import guard
from tests.support.reference import ROOT
from venuekit import RateLimited, VenueKitError


async def press(api, evidence, *, calls, callers, threads, **options):
    """Every other call is an order, and the rest are signed reads. Counts how they ended."""
    numbers, endings, spec = iter(range(calls)), Counter(), APIS[api]

    async def caller(desk):
        for number in numbers:
            resting = Terms("buy", 2 * spec.step, spec.price * 4 // 5)
            outcome = await (desk.read() if number % 2 else desk.place(resting))
            if isinstance(outcome, RateLimited) and outcome.status is None:
                endings["held back"] += 1
            else:
                endings[type(outcome).__name__ if isinstance(outcome, VenueKitError) else "ok"] += 1

    async with Desk(api, evidence, threads=callers if threads else 0, **options) as desk:
        await asyncio.gather(*(caller(desk) for _ in range(callers)))
    return endings


async def press_from_processes(api, evidence, *, calls, processes, **options):
    """New interpreters, not forks, so that they share nothing but Redis. Half are sync and half async."""
    pipe = asyncio.subprocess.PIPE
    children = [
        await asyncio.create_subprocess_exec(
            sys.executable, "-m", __name__, stdin=pipe, stdout=pipe, cwd=ROOT
        )
        for _ in range(processes)
    ]
    for child in children:
        await child.stdout.readline()  # all are ready before any starts
    job = {"api": api, "calls": calls // processes, "callers": 8, **options}
    jobs = [json.dumps(job | {"threads": number % 2}, default=str).encode() for number in range(processes)]
    endings = Counter()
    for output, _ in await asyncio.gather(*map(lambda child, job: child.communicate(job), children, jobs)):
        counts, texts = json.loads(output)
        endings.update(counts)
        evidence.texts += texts
    return endings


def main():
    guard.install()
    print("ready", flush=True)
    with Evidence().listening() as evidence:
        endings = asyncio.run(press(evidence=evidence, **json.load(sys.stdin)))
    json.dump([endings, evidence.texts], sys.stdout)


if __name__ == "__main__":
    main()
