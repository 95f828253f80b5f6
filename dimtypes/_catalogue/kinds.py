"""The kinds, which keep apart quantities that share a dimension, and how each behaves in arithmetic.

Unless its entry says otherwise, a kind is lost in any product or quotient, so M = F·l and H = w·D pass as written.
"""

from typing import Final, NamedTuple

from dimtypes._catalogue.entries import QuantityEntry


class KindEntry(NamedTuple):
    name: str
    """Pickles store this, so it never changes. The quantity that has it as a name lends its unit to the kind."""
    quantities: str
    """The quantities of this kind, parted by spaces."""
    kept_when_scaled: bool = False
    """Whether it outlasts a product with a pure number. Losing such a kind lets a number go wrong by 2π or 273.15."""
    lost_with_pi: int = 0
    """It is lost all the same when it is multiplied (1) or divided (-1) by π or 2π."""
    rate_of: str = ""
    """The kind that gives this one when it is divided by a time."""
    product_of: tuple[tuple[str, str], ...] = ()
    """A quantity, whose kind may have been lost, and a kind, which together give this kind when multiplied."""
    quotient_of: tuple[tuple[str, str], ...] = ()
    """The same, for the quantity divided by the kind."""


# fmt: off
KINDS: Final = (
    KindEntry("Angle", "PlaneAngle RotationAngle PhaseDifference"),
    KindEntry("SolidAngle", "SolidAngle"),
    KindEntry("Information", "Information"),
    KindEntry(
        "Frequency", "Frequency RotationalFrequency",
        kept_when_scaled=True, lost_with_pi=1, product_of=(("Time", "FrequencyRate"),),
    ),
    KindEntry(
        "AngularVelocity", "AngularVelocity AngularFrequency",
        kept_when_scaled=True, lost_with_pi=-1, rate_of="Angle",
        product_of=(("Frequency", "Angle"), ("Time", "AngularAcceleration")),
    ),
    KindEntry("Activity", "Activity"),
    KindEntry("InformationRate", "InformationRate", rate_of="Information"),
    KindEntry("FrequencyRate", "FrequencyRate", rate_of="Frequency"),
    KindEntry(
        "AngularAcceleration", "AngularAcceleration",
        rate_of="AngularVelocity", product_of=(("FrequencyRate", "Angle"),),
    ),
    KindEntry(
        "Energy",
        "Energy Work Heat ThermodynamicPotential InternalEnergy Enthalpy HelmholtzEnergy HeatOfPhaseTransition "
        "HeatOfChemicalReaction RadiantEnergy",
        quotient_of=(("Power", "Frequency"),),
    ),
    KindEntry("Torque", "MomentOfForce"),
    KindEntry("Power", "Power HeatFlowRate ActivePower RadiantFlux SoundPower Luminosity"),
    KindEntry("ApparentPower", "ApparentPower"),
    KindEntry("ReactivePower", "ReactivePower"),
    KindEntry("AbsorbedDose", "AbsorbedDose Kerma", product_of=(("Time", "AbsorbedDoseRate"),)),
    KindEntry("EquivalentDose", "EquivalentDose EffectiveDose", product_of=(("Time", "EquivalentDoseRate"),)),
    KindEntry("AbsorbedDoseRate", "AbsorbedDoseRate", rate_of="AbsorbedDose"),
    KindEntry("EquivalentDoseRate", "EquivalentDoseRate", rate_of="EquivalentDose"),
    KindEntry("LuminousIntensity", "LuminousIntensity"),
    KindEntry("LuminousFlux", "LuminousFlux"),
    KindEntry("Luminance", "Luminance"),
    KindEntry("Illuminance", "Illuminance LuminousExitance"),
    KindEntry("TemperatureInterval", "TemperatureInterval", kept_when_scaled=True),
)

# These give a kind its name and unit, but no type: annotate with `Div[Frequency, Time]`.
QUANTITIES_WITH_NO_TYPE: Final = (
    QuantityEntry(
        "FrequencyRate", en="rate of change of frequency", ru="скорость изменения частоты",
        dimension="T⁻²", unit="Hz/s", where="",
    ),
)
# fmt: on

_KIND_OF: Final = {quantity: kind.name for kind in KINDS for quantity in kind.quantities.split()}


def with_kinds(*quantities: QuantityEntry) -> tuple[QuantityEntry, ...]:
    return tuple(entry._replace(kind=_KIND_OF[entry.name]) if entry.name in _KIND_OF else entry for entry in quantities)
