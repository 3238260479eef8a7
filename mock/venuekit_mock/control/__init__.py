"""Steering the mock: from Python, over HTTP and from a scenario file."""
