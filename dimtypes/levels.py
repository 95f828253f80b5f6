"""Gains, levels and frequency intervals: `3 * dB`, `10 * dBm`, `level(0.2 * Pa, re=20 * uPa)`."""

from dimtypes._levels.level import Level, level, power_sum
from dimtypes._levels.logarithmic import LoudnessLevel
from dimtypes._levels.ratios import FrequencyInterval, Gain, frequency_interval, gain
from dimtypes._levels.units import UNITS as _UNITS

__all__ = [
    "B", "FrequencyInterval", "Gain", "Level", "LoudnessLevel", "Np", "bel", "dB", "dBV", "dBW", "dBm", "dBuV",
    "decade", "decibel", "frequency_interval", "gain", "level", "neper", "octave", "phon", "power_sum",
]  # fmt: skip

B = bel = _UNITS["bel"]
dB = decibel = _UNITS["decibel"]
Np = neper = _UNITS["neper"]
octave = _UNITS["octave"]
decade = _UNITS["decade"]
phon = _UNITS["phon"]
dBm = _UNITS["dBm"]
dBW = _UNITS["dBW"]
dBV = _UNITS["dBV"]
dBuV = _UNITS["dBμV"]
