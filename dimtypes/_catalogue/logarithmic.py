"""Logarithmic units, and the references that levels are counted from."""

import math
from typing import Final, Literal, NamedTuple, TypeAlias

from dimtypes._catalogue.entries import Document, Listing

Family: TypeAlias = Literal["level", "frequency interval", "loudness level"]


class LogarithmicEntry(NamedTuple):
    id: str
    """Pickles store this, so it never changes."""
    ru: str
    symbol: str
    symbol_ru: str
    family: Family
    """Units convert only within a family."""
    size: float
    """In decibels, octaves or phons."""
    item: int
    """Its item in the tables of logarithmic units, which the three documents number alike."""
    prefixes: bool = False

    @property
    def listings(self) -> dict[Document, Listing]:
        tables: dict[Document, str] = {"gost": "table 6", "ru879": "annex 4", "by2007": "annex 6"}
        return {document: Listing(f"{table} item {self.item}", "allowed") for document, table in tables.items()}


LOGARITHMIC_UNITS: Final = {
    entry.id: entry
    for entry in (
        LogarithmicEntry("bel", "бел", "B", "Б", "level", size=10, item=2),
        LogarithmicEntry("decibel", "децибел", "dB", "дБ", "level", size=1, item=2),
        LogarithmicEntry("phon", "фон", "phon", "фон", "loudness level", size=1, item=3),
        LogarithmicEntry("octave", "октава", "", "окт", "frequency interval", size=1, item=4),
        LogarithmicEntry("decade", "декада", "", "дек", "frequency interval", size=math.log2(10), item=4),
        LogarithmicEntry("neper", "непер", "Np", "Нп", "level", size=20 / math.log(10), item=5, prefixes=True),
    )
}

# Decibels with the reference in the symbol. The documents have none: (Russian symbol, unit, prefix).
REFERENCED_UNITS: Final = {
    "dBm": ("дБм", "watt", "milli"),
    "dBW": ("дБВт", "watt", ""),
    "dBV": ("дБВ", "volt", ""),
    "dBμV": ("дБмкВ", "volt", "micro"),
}

# The references of gost table G.2, by quantity: (number, prefix on its SI unit).
DEFAULT_REFERENCES: Final = {
    "SoundPressure": (20.0, "micro"),
    "SoundPower": (1.0, "pico"),
    "SoundIntensity": (1.0, "pico"),
}

# A level is 10 lg of a ratio of powers, and 20 lg of a ratio of field quantities (gost table 6 item 2).
POWER_QUANTITIES: Final = ("Power", "Energy", "SoundIntensity")
FIELD_QUANTITIES: Final = (
    "Voltage", "ElectricCurrent", "ElectricFieldStrength", "MagneticFieldStrength", "MagneticFluxDensity",
    "SoundPressure", "Velocity", "Acceleration", "Force",
)  # fmt: skip
