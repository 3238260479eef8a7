"""Replies come back intact, or raise the right class."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.liquid import LIMIT_ORDER, SPEC, async_liquid, covered, example, liquid
from tests.support.reference import shared_records
from tests.support.replies import serve
from venuekit import (
    AuthError,
    DuplicateOrder,
    InsufficientFunds,
    InvalidOrder,
    NonceError,
    OrderNotFound,
    OutcomeUnknown,
    RateLimited,
    ResponseMismatch,
    VenueError,
    VenueKitError,
    VenueUnavailable,
)
from venuekit._core import Reply
from venuekit.liquid._errors import classify

# By a piece of the body. Every other refusal on record is an InvalidOrder.
CLASSES = {
    "not_enough_free_balance": InsufficientFunds,
    "exists": DuplicateOrder,
    "whitelist": AuthError,
    "Nonce is too small": NonceError,
    "rate limit": RateLimited,
}


def records(success):
    def keep(record):
        return covered(record) and (record["status"] == 200) == success

    return shared_records("liquid", "documented.json", keep) + shared_records("liquid", "recorded.json", keep)


def call(operation_id, status, body):
    text = body if isinstance(body, str) else json.dumps(body)
    client = liquid(serve({"status": status, "response_text": text}))
    return getattr(client, operation_id)(**SPEC.arguments(SPEC.operations[operation_id]))


@pytest.mark.parametrize("record", records(success=True))
def test_success_on_record_comes_back_intact(record):
    operation = SPEC.operation_for(record)
    result = getattr(liquid(serve(record)), operation.id)(**SPEC.arguments(operation, record))
    SPEC.assert_intact(operation, record, result)


@pytest.mark.parametrize("record", records(success=False))
def test_refusal_on_record_raises_its_class(record):
    operation = SPEC.operation_for(record, default="get_balances")
    expected = next((cls for text, cls in CLASSES.items() if text in record["response_text"]), InvalidOrder)
    with pytest.raises(VenueError) as caught:
        call(operation.id, record["status"] or 422, record["response_text"])
    assert type(caught.value) is expected
    assert caught.value.body == record["response_text"]


@pytest.mark.anyio
@pytest.mark.parametrize("operation", SPEC.operations.values(), ids=repr)
async def test_spec_example_comes_back_intact_from_both_clients(operation):
    record, arguments = example(operation.id), SPEC.arguments(operation)
    result = getattr(liquid(serve(record)), operation.id)(**arguments)
    SPEC.assert_intact(operation, record, result)
    assert await getattr(async_liquid(serve(record)), operation.id)(**arguments) == result


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"0.01"', '"0.010000000000000000000000000000001"'),
        ('"100.0"', '"100"'),
        ('"updated_at":1612233855', '"updated_at":1612233856'),
        ('"margin_type":null', '"margin_type":null,"stop_loss":0.0'),
        ('"margin_type":null', '"margin_type":null,"novel":1'),
        ('"funding_currency":"USD",', ""),
    ],
)
def test_the_comparison_sees_a_changed_value(old, new):
    record = example("create_order")
    order = call("create_order", 200, record["response_text"])
    changed = record | {"response_text": record["response_text"].replace(old, new)}
    with pytest.raises(AssertionError, match=r"^\$\."):
        SPEC.assert_intact(SPEC.operations["create_order"], changed, order)


def test_awkward_shapes_are_hidden():
    old = json.loads(example("get_order")["response_text"])
    order = call(
        "get_order", 200, old | {"id": "7", "trailing_stop_type": False, "trailing_stop_value": False}
    )
    assert (order.id, order.trailing_stop_type, order.trailing_stop_value) == (7, None, None)
    assert call("get_orders", 200, {"models": None}).models == []


def refusal(subject, *codes):
    return {"errors": {subject: list(codes)}}


@pytest.mark.parametrize(
    ("operation", "status", "body", "expected"),
    [
        ("create_order", 422, refusal("user", "not_enough_free_balance"), InsufficientFunds),
        ("create_order", 200, refusal("user", "not_enough_fund"), InsufficientFunds),
        ("create_order", 422, refusal("user", "have_another_direction_trade"), InvalidOrder),
        ("create_order", 422, refusal("client_order_id", "exists"), DuplicateOrder),
        ("create_order", 422, refusal("client_order_id", "invalid"), InvalidOrder),
        ("create_order", 422, refusal("order", "a_new_code"), InvalidOrder),
        ("create_order", 422, {"errors": {"price": ["x"], "client_order_id": ["exists"]}}, DuplicateOrder),
        ("create_order", 401, "API Authentication failed", AuthError),
        ("create_order", 404, {"message": "Product not found"}, VenueError),
        ("create_order", 503, refusal("user", "not_enough_free_balance"), OutcomeUnknown),
        ("create_order", 200, {"message": "ok"}, OutcomeUnknown),
        ("create_order", 200, "<html>", OutcomeUnknown),
        ("edit_order", 422, refusal("order", "Can not update partially filled order"), InvalidOrder),
        ("edit_order", 422, refusal("order", "Can not update non-live order"), OrderNotFound),
        ("cancel_order", 404, {"message": "Order not found"}, OrderNotFound),
        ("cancel_order", 200, {"message": "Order not found"}, OrderNotFound),
        ("cancel_order", 404, {"message": "注文が見つかりません"}, OrderNotFound),
        ("cancel_order", 404, "<html>Not found</html>", VenueError),
        ("get_orders", 422, refusal("limit", "invalid"), VenueError),
        ("get_orders", 200, {}, ResponseMismatch),
        ("get_balances", 401, "Nonce is too small", NonceError),
        ("get_balances", 401, {"message": "Your nonce 5 is smaller than or equal last nonce"}, NonceError),
        ("get_balances", 400, {"message": "192.0.2.1 is not in your IP whitelist"}, AuthError),
        ("get_balances", 503, "", VenueUnavailable),
    ],
)
def test_refusal_raises_its_class(operation, status, body, expected):
    with pytest.raises(VenueKitError) as caught:
        call(operation, status, body)
    assert type(caught.value) is expected


def test_refusal_keeps_its_code_and_the_broken_bound():
    body = refusal("order", "price_too_small") | {"addition_infos": {"minimum_order_price": "0.000006304"}}
    with pytest.raises(InvalidOrder, match=r"minimum_order_price 0\.000006304") as caught:
        call("create_order", 422, body)
    error = caught.value
    assert (error.status, error.code, error.errors) == (422, "price_too_small", body["errors"])


def test_long_wait_in_the_text_is_reported_and_not_retried():
    transport = serve({"status": 429, "response_text": "API rate limit exceeded. Please retry after 300s"})
    with pytest.raises(RateLimited) as caught:
        liquid(transport, max_retries=3, token_id="429").create_order(**LIMIT_ORDER)
    assert (caught.value.retry_after, len(transport.requests)) == (300, 1)


words = st.sampled_from(
    ["errors", "message", "addition_infos", "id", "user", "client_order_id", "exists", "Order not found"]
) | st.text(max_size=5)
values = st.recursive(
    st.none() | st.booleans() | st.integers() | words,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(words, inner, max_size=3),
    max_leaves=6,
)
statuses = st.sampled_from([200, 400, 401, 404, 422, 429, 503])


@st.composite
def mutated_replies(draw):
    order = json.loads(example("create_order")["response_text"])
    body = draw(st.sampled_from([order, refusal("user", "not_enough_fund"), {"message": "Order not found"}]))
    text = json.dumps(body | {draw(st.sampled_from([*body, "errors", "addition_infos"])): draw(values)})
    return draw(
        st.sampled_from([text, text, text[: draw(st.integers(0, len(text)))], json.dumps(draw(values))])
    )


@settings(max_examples=300)
@given(st.sampled_from(["create_order", "get_order"]), statuses, mutated_replies())
def test_mutated_reply_gives_a_result_or_one_of_our_errors(operation, status, text):
    try:
        data = json.loads(text)
    except ValueError:
        data = None
    # Called directly too, since the pipeline would hide an exception from it.
    assert isinstance(classify(Reply(status, {}, text.encode(), data)), VenueError | None)
    try:
        order = call(operation, status, text)
    except VenueKitError:
        return
    assert (status, type(order).__name__) == (200, "Order")
