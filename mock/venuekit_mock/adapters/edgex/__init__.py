"""edgeX V1 and V2: two views of the same accounts."""

from venuekit_mock.adapters.edgex.venue import EdgeX

VENUE = EdgeX
