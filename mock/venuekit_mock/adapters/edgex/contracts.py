"""The contracts on offer."""

from dataclasses import dataclass
from decimal import Decimal

from venuekit_mock.engine import HOUR, Market

COLLATERAL = "USDC"
COIN_ID = "1000"
MONEY_STEP = Decimal("0.000001")
MONEY_RESOLUTION = 10**6

TAKER_FEE = Decimal("0.0005")
MAKER_FEE = Decimal("0.00018")
MAX_LEVERAGE = 100
PRICE_BAND = Decimal("0.05")
FUNDING_INTERVAL = 4 * HOUR
# The maintenance margin rate is RISK / 2^32, written out so that no division can round it.
RISK = 21474837
_MAINTENANCE_RATE = Decimal(f"{RISK * 5**32}e-32")


@dataclass(frozen=True, slots=True)
class Contract:
    number: int
    base: str
    price: str
    tick: str
    step: str
    max_order: str
    max_position: str
    resolution: int
    house_amount: str

    @property
    def name(self) -> str:
        return self.base + COLLATERAL

    @property
    def base_coin_id(self) -> str:
        return str(int(COIN_ID) + self.number)

    def id(self, version: int) -> str:
        return str((10_000_000 if version == 1 else 30_000_000) + self.number)

    def market(self) -> Market:
        return Market(
            name=self.name,
            base=self.base,
            quote=COLLATERAL,
            price=Decimal(self.price),
            tick=Decimal(self.tick),
            step=Decimal(self.step),
            min_amount=Decimal(self.step),
            max_amount=Decimal(self.max_order),
            maker_fee=MAKER_FEE,
            taker_fee=TAKER_FEE,
            money_step=MONEY_STEP,
            leverage=Decimal(10),
            maintenance_rate=_MAINTENANCE_RATE,
            liquidation_fee=Decimal("0.01"),
            max_position=Decimal(self.max_position),
            funding_interval=FUNDING_INTERVAL,
            funding_rate=Decimal("0.00005"),
            house_amount=Decimal(self.house_amount),
        )


CONTRACTS = (
    Contract(1, "BTC", "97500", "0.1", "0.001", "100", "300", 10**10, "5"),
    Contract(2, "ETH", "3700", "0.01", "0.01", "500", "800", 10**9, "50"),
    Contract(3, "SOL", "200", "0.001", "0.1", "5000", "10000", 10**8, "500"),
)
BY_NAME = {contract.name: contract for contract in CONTRACTS}
BY_ID = {version: {contract.id(version): contract for contract in CONTRACTS} for version in (1, 2)}
