"""Vendor replies and signing vectors, kept outside the repository because they are not ours."""

import json
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = Path(os.environ.get("VENUEKIT_SHARED", ROOT.parent / "shared"))
REASON = "the vendors' reference files are not beside the checkout (../shared, or set VENUEKIT_SHARED)"

needs_shared = pytest.mark.skipif(not (SHARED / "venues").is_dir(), reason=REASON)


def shared_file(venue, name):
    return SHARED / "venues" / venue / name


def shared_records(venue, name, keep=lambda record: True):
    """Reply records as pytest parameters, or one skipped parameter when the files are absent."""
    path = shared_file(venue, name)
    if not path.is_file():
        return [pytest.param(None, marks=pytest.mark.skip(reason=REASON))]
    records = json.loads(path.read_text(encoding="utf-8"))
    return [
        pytest.param(record, id=f"{index}-{record['path']}")
        for index, record in enumerate(records)
        if keep(record)
    ]
