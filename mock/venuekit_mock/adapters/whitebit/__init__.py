"""WhiteBIT, V4 and V1. A handler takes the caller's `Trader` (or the public `Site`) and a `Form`."""

from .venue import WhiteBIT

VENUE = WhiteBIT
