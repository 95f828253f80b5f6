"""How kinds behave in arithmetic. A kind that a quantity names, and that is not listed here, is lost in any product."""

from typing import Final, NamedTuple


class KindEntry(NamedTuple):
    name: str
    kept_when_scaled: bool = False
    """Whether it outlasts a product with a pure number. Losing such a kind lets a number go wrong by 2π or 273.15."""
    rate_of: str = ""
    """The kind that gives this one when it is divided by a time."""
    product_of: tuple[tuple[str, str], ...] = ()
    """Pairs of quantities whose product has this kind. The second must have its kind; the first may have lost it."""


KINDS: Final = (
    KindEntry("Frequency", kept_when_scaled=True),
    KindEntry("AngularVelocity", kept_when_scaled=True, rate_of="Angle", product_of=(("Frequency", "Angle"),)),
    KindEntry("InformationRate", rate_of="Information"),
    KindEntry("TemperatureInterval", kept_when_scaled=True),
)
