"""What the tests of Liquid's spec and client share."""

import base64
import json
import re

import httpx

from tests.support.reference import shared_file
from tests.support.replies import Spec
from venuekit import AsyncLiquid, Liquid

SPEC = Spec("liquid/v2.yaml")

# Made up.
SECRET = "dummy-liquid-secret/for+tests-only-0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNO=="
CREDENTIALS = {"token_id": "1234567", "token_secret": SECRET}
OPTIONS = {**CREDENTIALS, "base_url": "http://127.0.0.1:9", "rate_limit": False, "max_retries": 0}
LIMIT_ORDER = {"order_type": "limit", "product_id": 27, "side": "buy", "quantity": "0.01", "price": "100"}


def liquid(transport, **options):
    return Liquid(**OPTIONS | options, http_client=httpx.Client(transport=transport))


def async_liquid(transport, **options):
    return AsyncLiquid(**OPTIONS | options, http_client=httpx.AsyncClient(transport=transport))


def example(operation_id):
    """The spec's example of a success, as a record."""
    return next(SPEC.example_records(SPEC.operations[operation_id]))


def claims(request):
    return json.loads(base64.urlsafe_b64decode(request.headers["X-Quoine-Auth"].split(".")[1] + "=="))


def covered(record):
    return record["path"] != "/trades/close_all"


def documented_requests():
    """The request bodies in the vendor's page on creating orders."""
    text = shared_file("liquid", "document-create-orders.txt").read_text(encoding="utf-8")
    return [json.loads(body) for body in re.findall(r'^\{\s+"order_type".*?^\}', text, re.M | re.S)]
