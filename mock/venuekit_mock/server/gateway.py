"""What stands in front of every venue: routing, limits, injected faults and the log."""

import asyncio
import decimal
import logging
import math
from email.utils import formatdate
from threading import RLock

from venuekit_mock.engine import EXACT
from venuekit_mock.kit import ErrorReply, Problem, Reply, Request, Venue
from venuekit_mock.kit.exact_json import BadJson, decode
from venuekit_mock.server.asgi import TOO_LARGE
from venuekit_mock.server.faults import Fault
from venuekit_mock.server.state import State

_logger = logging.getLogger("venuekit_mock")

_HTML_PAGE = "<!DOCTYPE html><html><head><title>{0}</title></head><body><h1>{0}</h1></body></html>"


async def answer(state: State, lock: RLock, request: Request, body: bytes | None) -> Reply | None:
    """The reply, or None to drop the connection. `body` is None when it was too large to read."""
    catalog = state.catalog
    methods, request.path_params = catalog.router.find(request.path)
    operation = methods.get(request.method)
    request.operation = (
        operation or next(iter(methods.values()), None) or catalog.router.nearest(request.path)
    )

    fault = None
    if operation and state.faults.waiting:
        with lock:
            fault = state.faults.take(operation)
        if fault and fault.kind == "delay":
            # If a reset comes meanwhile, the call finishes in the old state and leaves the new one clean.
            await asyncio.sleep(fault.seconds)

    with lock:
        decimal.setcontext(EXACT)  # for this request's task only
        name = catalog.venue_of[request.operation.api]
        reply: Reply | None
        now = 0
        try:
            now = state.clock.run_due()
            venue = state.venues[name]
            if operation is None:
                reply = _no_route(venue, request, list(methods))
            elif fault is None or fault.kind in ("delay", "drop_after"):
                reply = _serve(state, name, request, body)
            else:
                reply = _instead(venue, request, fault)
        except Exception:
            _logger.exception("%s %s failed", request.operation.api, request.operation.id)
            reply = Reply.text("The mock exchange failed. This is a bug in it; see its log.", 500)
        if fault and fault.kind == "drop_after":
            reply = None
        elif reply and reply.status >= 400:
            # Clients tell a wrong clock by it. A success has none, so that it stays the same in every run.
            reply.headers[b"date"] = formatdate(state.context.gateway_ms() // 1000, usegmt=True).encode()
        state.requests += 1
        state.log.append(
            (
                state.requests,
                (now or state.clock.now()) // 1000,
                operation.api if operation else None,
                operation.id if operation else None,
                request.account or None,
                reply.status if reply else None,
                fault.kind if fault else None,
            )
        )
    return reply


def _no_route(venue: Venue, request: Request, allowed: list[str]) -> Reply:
    if not allowed:
        return venue.error(request, Problem.NOT_FOUND, "there is no such path")
    reply = venue.error(request, Problem.WRONG_METHOD, "the path does not take this method")
    reply.headers[b"allow"] = ", ".join(allowed).encode()
    return reply


def _serve(state: State, name: str, request: Request, body: bytes | None) -> Reply:
    venue = state.venues[name]
    if state.limiter.enabled and (wait := state.limiter.wait(name, request.operation)):
        return venue.error(request, Problem.RATE_LIMITED, str(math.ceil(wait)))
    if body is None:
        return venue.error(request, Problem.TOO_LARGE, TOO_LARGE)
    if body:
        request.raw_body = body
        try:
            request.body = decode(body)
        except BadJson as error:
            return venue.error(request, Problem.BAD_JSON, str(error))
    handler = state.catalog.handlers.get(request.operation)  # a spec may be ahead of its adapter
    if handler is None:
        return Reply.text(f"The mock exchange has no handler for {request.operation.id}.", 501)
    try:
        return venue.handle(request, handler)
    except ErrorReply as error:
        return error.reply


def _instead(venue: Venue, request: Request, fault: Fault) -> Reply | None:
    """The faults that keep the request from reaching the venue."""
    if fault.kind == "rate_limit":
        return venue.error(request, Problem.RATE_LIMITED, str(math.ceil(fault.seconds)))
    if fault.kind == "unavailable":
        return venue.error(request, Problem.UNAVAILABLE, "the service is unavailable")
    if fault.kind == "html":
        return Reply.text(_HTML_PAGE.format("One moment, please"), 200, "text/html; charset=utf-8")
    return None
