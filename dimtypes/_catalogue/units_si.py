"""The SI base units, and the derived units that have names of their own."""

from typing import Final

from dimtypes._catalogue.entries import Listing, UnitEntry

# fmt: off
SI_UNITS: Final = (
    UnitEntry(
        "metre", en="metre", ru="метр", symbol="m", symbol_ru="м",
        measures="Length", factor="1", prefixes=True,
        long="metre meter",
        gost=Listing("table 1", "si"), ru879=Listing("annex 1", "si"), by2007=Listing("table 1", "si"),
    ),
    UnitEntry(
        "kilogram", en="kilogram", ru="килограмм", symbol="kg", symbol_ru="кг",
        measures="Mass", factor="1",
        gost=Listing("table 1", "si", prefix_ban="7.2 note 1"),
        ru879=Listing("annex 1", "si", prefix_ban="annex 5 note"),
        by2007=Listing("table 1", "si", prefix_ban="table 2 note 1"),
    ),
    UnitEntry(
        "second", en="second", ru="секунда", symbol="s", symbol_ru="с",
        measures="Time", factor="1", prefixes=True,
        gost=Listing("table 1", "si"), ru879=Listing("annex 1", "si"), by2007=Listing("table 1", "si"),
    ),
    UnitEntry(
        "ampere", en="ampere", ru="ампер", symbol="A", symbol_ru="А",
        measures="ElectricCurrent", factor="1", prefixes=True,
        gost=Listing("table 1", "si"), ru879=Listing("annex 1", "si"), by2007=Listing("table 1", "si"),
    ),
    UnitEntry(
        "kelvin", en="kelvin", ru="кельвин", symbol="K", symbol_ru="К",
        measures="ThermodynamicTemperature", factor="1", prefixes=True,
        gost=Listing("table 1", "si"), ru879=Listing("annex 1", "si"), by2007=Listing("table 1", "si"),
    ),
    UnitEntry(
        "mole", en="mole", ru="моль", symbol="mol", symbol_ru="моль",
        measures="AmountOfSubstance", factor="1", prefixes=True,
        gost=Listing("table 1", "si"), ru879=Listing("annex 1", "si"), by2007=Listing("table 1", "si"),
    ),
    UnitEntry(
        "candela", en="candela", ru="кандела", symbol="cd", symbol_ru="кд",
        measures="LuminousIntensity", factor="1", prefixes=True,
        gost=Listing("table 1", "si"), ru879=Listing("annex 1", "si"), by2007=Listing("table 1", "si"),
    ),
    UnitEntry(
        "gram", en="gram", ru="грамм", symbol="g", symbol_ru="г",
        measures="Mass", factor="0.001", prefixes=True,
        gost=Listing("7.2 notes 1-2", "si"), ru879=Listing("annex 5 note", "si"),
        by2007=Listing("table 2 notes 1-2", "si"),
    ),
    UnitEntry(
        "radian", en="radian", ru="радиан", symbol="rad", symbol_ru="рад",
        measures="PlaneAngle", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "steradian", en="steradian", ru="стерадиан", symbol="sr", symbol_ru="ср",
        measures="SolidAngle", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "hertz", en="hertz", ru="герц", symbol="Hz", symbol_ru="Гц",
        measures="Frequency", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "newton", en="newton", ru="ньютон", symbol="N", symbol_ru="Н",
        measures="Force", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "pascal", en="pascal", ru="паскаль", symbol="Pa", symbol_ru="Па",
        measures="Pressure", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "joule", en="joule", ru="джоуль", symbol="J", symbol_ru="Дж",
        measures="Energy", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "watt", en="watt", ru="ватт", symbol="W", symbol_ru="Вт",
        measures="Power", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "coulomb", en="coulomb", ru="кулон", symbol="C", symbol_ru="Кл",
        measures="ElectricCharge", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "volt", en="volt", ru="вольт", symbol="V", symbol_ru="В",
        measures="Voltage", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "farad", en="farad", ru="фарад", symbol="F", symbol_ru="Ф",
        measures="Capacitance", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "ohm", en="ohm", ru="ом", symbol="Ω", symbol_ru="Ом", also=("\u2126",),
        measures="Resistance", factor="1", prefixes=True,
        short="ohm Ω",
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "siemens", en="siemens", ru="сименс", symbol="S", symbol_ru="См",
        measures="Conductance", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "weber", en="weber", ru="вебер", symbol="Wb", symbol_ru="Вб",
        measures="MagneticFlux", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "tesla", en="tesla", ru="тесла", symbol="T", symbol_ru="Тл",
        measures="MagneticFluxDensity", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "henry", en="henry", ru="генри", symbol="H", symbol_ru="Гн",
        measures="Inductance", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "degree_celsius", en="degree Celsius", ru="градус Цельсия", symbol="°C", symbol_ru="°С",
        measures="CelsiusTemperature", factor="1", zero="273.15", in_compounds="delta_degree_celsius",
        short="degC", short_ru="градС",
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "lumen", en="lumen", ru="люмен", symbol="lm", symbol_ru="лм",
        measures="LuminousFlux", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "lux", en="lux", ru="люкс", symbol="lx", symbol_ru="лк",
        measures="Illuminance", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "becquerel", en="becquerel", ru="беккерель", symbol="Bq", symbol_ru="Бк",
        measures="Activity", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "gray", en="gray", ru="грей", symbol="Gy", symbol_ru="Гр",
        measures="AbsorbedDose", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "sievert", en="sievert", ru="зиверт", symbol="Sv", symbol_ru="Зв",
        measures="EquivalentDose", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "katal", en="katal", ru="катал", symbol="kat", symbol_ru="кат",
        measures="CatalyticActivity", factor="1", prefixes=True,
        gost=Listing("table 3", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("annex 2", "si"),
    ),
    UnitEntry(
        "delta_degree_celsius", en="degree Celsius, as an interval", ru="градус Цельсия, как интервал",
        symbol="°C", symbol_ru="°С", measures="TemperatureInterval", factor="1",
        short="delta_degC", short_ru="дельта_градС",
        gost=Listing("table 1 note 2", "si"), ru879=Listing("annex 2", "si"), by2007=Listing("table 1 note 2", "si"),
    ),
)
# fmt: on
