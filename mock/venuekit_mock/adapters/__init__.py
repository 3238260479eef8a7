"""One package a venue. Each names its `Venue` subclass `VENUE`."""
