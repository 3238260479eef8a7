"""Holds recorded traffic against a spec."""
