"""The part of edgeX V2's metadata that signing and rounding need, cached."""

import re
from decimal import Decimal
from typing import NamedTuple

from edgex_v2_client import models, operations
from venuekit._core import Routine
from venuekit.errors import ResponseMismatch

_MAX_AGE = 3_600_000  # ms
# What the vendor's SDK assumes for a rate that the metadata leaves out.
_FALLBACK_FEE_RATE = Decimal("0.001")
_INTEGER = re.compile(r"0[xX][0-9a-fA-F]{1,64}|[0-9]{1,76}")


class Terms(NamedTuple):
    """What goes into the signature of an order on one contract."""

    domain: tuple[int, int]  # the chain id and the verifying contract
    assets: tuple[int, int]  # the contract and its quote coin
    size_units: int  # signed units in a size of 1
    value_units: int  # signed units in one quote coin
    tick: Decimal
    fee_rate: Decimal


class _Snapshot:
    def __init__(self, metadata: models.MetaData, time: int) -> None:
        self.metadata = metadata
        self.time = time
        self.contracts = {contract.contract_id: contract for contract in metadata.contract_list}
        self.terms: dict[str, Terms] = {}


class Contracts:
    def __init__(self) -> None:
        # Replaced whole, so threads need no lock.
        self._snapshot: _Snapshot | None = None

    def contract(self, contract_id: str, now: int) -> Routine[models.Contract]:
        snapshot = yield from self._listing(contract_id, now)
        return snapshot.contracts[contract_id]

    def terms(self, contract_id: str, now: int) -> Routine[Terms]:
        snapshot = yield from self._listing(contract_id, now)
        if contract_id not in snapshot.terms:
            snapshot.terms[contract_id] = _terms(snapshot.metadata, snapshot.contracts[contract_id])
        return snapshot.terms[contract_id]

    def _listing(self, contract_id: str, now: int) -> Routine[_Snapshot]:
        """A fresh snapshot that has the contract. One it lacks may have been listed since."""
        snapshot = self._snapshot
        if snapshot is None or abs(now - snapshot.time) > _MAX_AGE or contract_id not in snapshot.contracts:
            snapshot = self._snapshot = _Snapshot((yield operations.get_meta_data.bind()), now)
        if contract_id not in snapshot.contracts:
            raise ValueError(
                f"contract_id: edgeX lists no contract {contract_id!r}; get_meta_data() has the ids"
            )
        return snapshot


def _terms(metadata: models.MetaData, contract: models.Contract) -> Terms:
    settings = metadata.global_
    resolutions = {coin.coin_id: coin.resolution for coin in metadata.coin_list}
    rates = (contract.default_taker_fee_rate, contract.default_maker_fee_rate)
    if contract.tick_size <= 0:
        raise _unusable("contractList.tickSize")
    return Terms(
        domain=(
            _positive("global.nativeChainId", settings.native_chain_id or settings.chain_id),
            _positive("global.contractAddress", settings.contract_address),
        ),
        assets=(
            _positive("contractList.contractId", contract.contract_id),
            _positive("contractList.quoteCoinId", contract.quote_coin_id),
        ),
        size_units=_positive("contractList.resolution", contract.resolution),
        value_units=_positive("coinList.resolution", resolutions.get(contract.quote_coin_id)),
        tick=contract.tick_size,
        fee_rate=max(Decimal(0), *(_FALLBACK_FEE_RATE if rate is None else rate for rate in rates)),
    )


def _positive(field: str, text: str | None) -> int:
    """The metadata mixes hex and decimal, even for one kind of field."""
    if text and _INTEGER.fullmatch(text) and (number := int(text, 16 if "x" in text.lower() else 10)):
        return number
    raise _unusable(field)


def _unusable(field: str) -> ResponseMismatch:
    return ResponseMismatch(f"edgeX's metadata has no usable {field}, so nothing can be signed", field=field)
