"""Traffic for `venuekit check`, and a way to read its findings."""

import json
from pathlib import Path

from tests.support.specs import run

SHOP = Path(__file__).parents[1] / "generator/traffic/shop.yaml"


def record(reply, path="/orders/1", method="GET", status=200, request=None):
    text = reply if isinstance(reply, str) else json.dumps(reply)
    return {"method": method, "path": path, "request": request, "status": status, "response_text": text}


def check(file, api=SHOP, *options):
    """The report, with each finding as one line of text."""
    result = run("check", api, file, "--format", "json", *options)
    assert result.exit_code < 2, result.output
    report = json.loads(result.output)
    keys = ("operation", "part", "kind", "field", "detail")
    report["lines"] = [" ".join(filter(None, (found[key] for key in keys))) for found in report["findings"]]
    assert result.exit_code == bool(report["lines"])
    return report
