"""Liquid's REST API, version 2."""

from .venue import Liquid

VENUE = Liquid
