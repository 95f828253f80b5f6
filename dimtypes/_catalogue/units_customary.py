"""Units that users bring and none of the three documents lists."""

from typing import Final

from dimtypes._catalogue.entries import UnitEntry

# fmt: off
CUSTOMARY_UNITS: Final = (
    UnitEntry(
        "yard", en="yard", ru="ярд", symbol="yd", symbol_ru="ярд",
        measures="Length", factor="0.9144",
    ),
    UnitEntry(
        "mile", en="mile", ru="статутная миля", symbol="mi", symbol_ru="",
        measures="Length", factor="1609.344",
        short_ru="статутная_миля",
    ),
    UnitEntry(
        "acre", en="acre", ru="акр", symbol="acre", symbol_ru="акр",
        measures="Area", factor="4046.8564224",
    ),
    UnitEntry(
        "gallon", en="US gallon", ru="галлон США", symbol="gal", symbol_ru="галлон",
        measures="Volume", factor="0.003785411784",
    ),
    UnitEntry(
        "julian_year", en="Julian year", ru="юлианский год", symbol="yr", symbol_ru="",
        measures="Time", factor="365.25*86400",
        short_ru="юлианский_год", prefixes=True, multiples="k M G",
    ),
    UnitEntry(
        "mile_per_hour", en="mile per hour", ru="статутная миля в час", symbol="mi/h", symbol_ru="",
        measures="Velocity", factor="1609.344/3600",
        parts="mile/hour", short="mph", short_ru="статутная_миля_ч",
    ),
    UnitEntry(
        "pound", en="pound", ru="фунт", symbol="lb", symbol_ru="фунт",
        measures="Mass", factor="0.45359237",
    ),
    UnitEntry(
        "ounce", en="ounce", ru="унция", symbol="oz", symbol_ru="унция",
        measures="Mass", factor="0.45359237/16",
    ),
    UnitEntry(
        "dalton", en="dalton", ru="дальтон", symbol="Da", symbol_ru="Да",
        measures="Mass", factor="1.66053906892e-27",
        exact=False, prefixes=True, multiples="k M",
    ),
    UnitEntry(
        "pound_force", en="pound-force", ru="фунт-сила", symbol="lbf", symbol_ru="фунт-сила",
        measures="Force", factor="0.45359237*9.80665",
        short_ru="фунт_сила",
    ),
    UnitEntry(
        "kip", en="kip", ru="кип", symbol="kip", symbol_ru="кип",
        measures="Force", factor="453.59237*9.80665",
    ),
    UnitEntry(
        "pound_force_per_square_inch", en="pound-force per square inch", ru="фунт-сила на квадратный дюйм",
        symbol="psi", symbol_ru="",
        measures="Pressure", factor="0.45359237*9.80665/0.0254/0.0254",
        short_ru="фунт_сила_дюйм2",
    ),
    UnitEntry(
        "kip_per_square_inch", en="kip per square inch", ru="кип на квадратный дюйм", symbol="ksi", symbol_ru="",
        measures="Pressure", factor="453.59237*9.80665/0.0254/0.0254",
        short_ru="кип_дюйм2",
    ),
    UnitEntry(
        "atmosphere", en="standard atmosphere", ru="физическая атмосфера", symbol="atm", symbol_ru="атм",
        measures="Pressure", factor="101325",
    ),
    UnitEntry(
        "watt_hour", en="watt hour", ru="ватт-час", symbol="W·h", symbol_ru="Вт·ч",
        measures="Energy", factor="3600",
        parts="watt·hour", prefixes=True, short="Wh", short_ru="Втч", multiples="m M G T",
    ),
    UnitEntry(
        "british_thermal_unit", en="British thermal unit (International Table)", ru="британская тепловая единица",
        symbol="BTU", symbol_ru="БТЕ",
        measures="Heat", factor="1055.05585262",
        also=("Btu",), short="BTU Btu",
    ),
    UnitEntry(
        "horsepower", en="mechanical horsepower", ru="механическая лошадиная сила", symbol="hp", symbol_ru="",
        measures="Power", factor="550*0.3048*0.45359237*9.80665",
        short_ru="мех_лс",
    ),
    UnitEntry(
        "molar", en="mole per litre", ru="моль на литр", symbol="mol/l", symbol_ru="моль/л",
        measures="MolarConcentration", factor="1000",
        parts="mole/litre", prefixes=True, short="M", short_ru="моль_л", multiples="p n μ m",
    ),
    UnitEntry(
        "part_per_billion", en="part per billion", ru="миллиардная доля", symbol="ppb", symbol_ru="млрд⁻¹",
        measures="RelativeQuantity", factor="1e-9",
        short_ru="млрд_доля",
    ),
    UnitEntry(
        "degree_fahrenheit", en="degree Fahrenheit", ru="градус Фаренгейта", symbol="°F", symbol_ru="°F",
        measures="CelsiusTemperature", factor="5/9",
        zero="459.67*5/9", in_compounds="delta_degree_fahrenheit", short="degF", short_ru="градФ",
    ),
    UnitEntry(
        "delta_degree_fahrenheit", en="degree Fahrenheit, as an interval", ru="градус Фаренгейта, как интервал",
        symbol="°F", symbol_ru="°F",
        measures="TemperatureInterval", factor="5/9",
        short="delta_degF", short_ru="дельта_градФ",
    ),
)
# fmt: on
