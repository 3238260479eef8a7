"""A starting state, read from a YAML file."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from typing import Any

from venuekit_mock.control.commands import Control
from venuekit_mock.control.errors import ControlError, Place
from venuekit_mock.control.spec import check
from venuekit_mock.control.yaml_text import YamlError, YamlText

VERSION = 1
MAX_FILE_BYTES = 1024 * 1024

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class Scenario:
    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._path = os.fspath(path)
        try:
            with open(path, "rb") as file:
                raw = file.read(MAX_FILE_BYTES + 1)
        except OSError as error:
            raise ControlError(f"{self._path}: {error.strerror}") from None
        if len(raw) > MAX_FILE_BYTES:
            raise ControlError(f"{self._path}: larger than {MAX_FILE_BYTES} bytes")
        try:
            self._text = YamlText(raw)
        except YamlError as error:
            raise ControlError(f"{self._path}:{error.line}: {error.reason}") from None
        data = self._text.data
        with self._at():
            if not isinstance(data, dict) or "version" not in data:
                raise ControlError(f"a scenario is a mapping that starts with `version: {VERSION}`")
            if data["version"] not in (VERSION, str(VERSION)):
                raise ControlError(f"this release reads version {VERSION} only", ("version",))
            check("Scenario", data | {"version": VERSION})
            self.time = _microseconds(data["time"]) if "time" in data else None
        self.seed: int | None = int(data["seed"]) if "seed" in data else None
        self.rate_limits: bool | None = data.get("rate_limits")
        self._venues: dict[str, Any] = data.get("venues", {})
        self._faults: list[dict[str, Any]] = data.get("faults", [])

    def has_account(self, venue: str, name: str) -> bool:
        return name in self._venues.get(venue, {}).get("accounts", {})

    def apply(self, control: Control) -> None:
        for venue, parts in self._venues.items():
            with self._at("venues", venue):
                control.accounts(venue)
            for market, settings in parts.get("markets", {}).items():
                with self._at("venues", venue, "markets", market):
                    _set_up_market(control, venue, market, settings)
            for name, wallets in parts.get("accounts", {}).items():
                with self._at("venues", venue, "accounts", name):
                    control.add_account(venue, name, **wallets)
        for index, fault in enumerate(self._faults):
            with self._at("faults", index):
                control.inject_fault(**fault)

    @contextmanager
    def _at(self, *place: str | int) -> Iterator[None]:
        """Add the file and line to a refusal of the part at this place."""
        try:
            yield
        except ControlError as error:
            inner: Place = (
                () if error.place in (("venue",), ("market",), ("name",)) and place else error.place
            )
            located = ControlError(error.reason, (*place, *inner))
            raise ControlError(f"{self._path}:{self._text.line(located.place)}: {located}") from None


def _set_up_market(control: Control, venue: str, market: str, settings: Mapping[str, Any]) -> None:
    if "price" in settings:
        control.move_price(venue, market, settings["price"], settings.get("mark"))
    if "bids" in settings or "asks" in settings:
        control.set_book(venue, market, settings.get("bids", ()), settings.get("asks", ()))
    control.set_market(venue, market, settings.get("enabled"), settings.get("funding_rate"))


def _microseconds(text: str) -> int:
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        raise ControlError("must be an ISO 8601 time, such as 2026-03-01T09:00:00Z", ("time",)) from None
    if not 2000 <= time.year <= 2200:
        raise ControlError("must be between the years 2000 and 2200", ("time",))
    return (time.replace(tzinfo=time.tzinfo or UTC) - _EPOCH) // timedelta(microseconds=1)
