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
        "thou", en="thou", ru="мил", symbol="thou", symbol_ru="мил",
        measures="Length", factor="0.0000254",
    ),
    UnitEntry(
        "fathom", en="fathom", ru="фатом", symbol="fathom", symbol_ru="фатом",
        measures="Length", factor="1.8288",
    ),
    UnitEntry(
        "bohr", en="bohr", ru="бор", symbol="bohr", symbol_ru="бор",
        measures="Length", factor="5.29177210544e-11",
        exact=False, source="CODATA 2022",
    ),
    UnitEntry(
        "acre", en="acre", ru="акр", symbol="acre", symbol_ru="акр",
        measures="Area", factor="4046.8564224",
    ),
    UnitEntry(
        "darcy", en="darcy", ru="дарси", symbol="darcy", symbol_ru="дарси",
        measures="Area", factor="1e-7/101325",
        prefixes=True, multiples="m",
    ),
    UnitEntry(
        "gallon", en="US gallon", ru="галлон США", symbol="gal", symbol_ru="галлон",
        measures="Volume", factor="0.003785411784",
    ),
    UnitEntry(
        "imperial_gallon", en="imperial gallon", ru="британский галлон", symbol="gal (UK)", symbol_ru="",
        measures="Volume", factor="0.00454609",
        short_ru="британский_галлон",
    ),
    UnitEntry(
        "fluid_ounce", en="US fluid ounce", ru="жидкая унция", symbol="fl oz", symbol_ru="",
        measures="Volume", factor="0.003785411784/128",
        short_ru="жидкая_унция",
    ),
    UnitEntry(
        "oil_barrel", en="barrel", ru="баррель", symbol="bbl", symbol_ru="барр",
        measures="Volume", factor="42*0.003785411784",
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
        "kilometre_per_hour", en="kilometre per hour", ru="километр в час", symbol="km/h", symbol_ru="км/ч",
        measures="Velocity", factor="1000/3600",
        parts="kilo:metre/hour", short="kph", short_ru="км_ч",
    ),
    UnitEntry(
        "foot_per_minute", en="foot per minute", ru="фут в минуту", symbol="ft/min", symbol_ru="фут/мин",
        measures="Velocity", factor="0.3048/60",
        parts="foot/minute", short_ru="фут_мин",
    ),
    UnitEntry(
        "speed_of_light", en="speed of light", ru="скорость света", symbol="", symbol_ru="",
        measures="Velocity", factor="299792458",
        short_ru="скорость_света",
    ),
    UnitEntry(
        "degree_per_second", en="degree per second", ru="градус в секунду", symbol="°/s", symbol_ru="°/с",
        measures="AngularVelocity", factor="pi/180",
        parts="degree/second", short_ru="градус_с",
    ),
    UnitEntry(
        "milliarcsecond", en="milliarcsecond", ru="угловая миллисекунда", symbol="mas", symbol_ru="",
        measures="PlaneAngle", factor="pi/648000000",
        short_ru="угл_мс",
    ),
    UnitEntry(
        "litre_per_minute", en="litre per minute", ru="литр в минуту", symbol="l/min", symbol_ru="л/мин",
        measures="VolumeFlowRate", factor="0.001/60",
        parts="litre/minute", short_ru="л_мин",
    ),
    UnitEntry(
        "gallon_per_minute", en="US gallon per minute", ru="галлон США в минуту",
        symbol="gal/min", symbol_ru="галлон/мин",
        measures="VolumeFlowRate", factor="0.003785411784/60",
        parts="gallon/minute", short="gpm", short_ru="галлон_мин",
    ),
    UnitEntry(
        "cubic_foot_per_minute", en="cubic foot per minute", ru="кубический фут в минуту",
        symbol="ft³/min", symbol_ru="фут³/мин",
        measures="VolumeFlowRate", factor="0.3048*0.3048*0.3048/60",
        parts="foot³/minute", short="cfm", short_ru="фут3_мин",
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
        "troy_ounce", en="troy ounce", ru="тройская унция", symbol="ozt", symbol_ru="",
        measures="Mass", factor="0.0311034768",
        short_ru="тройская_унция",
    ),
    UnitEntry(
        "grain", en="grain", ru="гран", symbol="grain", symbol_ru="гран",
        measures="Mass", factor="0.45359237/7000",
    ),
    UnitEntry(
        "short_ton", en="short ton", ru="короткая тонна", symbol="", symbol_ru="",
        measures="Mass", factor="2000*0.45359237",
        short_ru="короткая_тонна",
    ),
    UnitEntry(
        "long_ton", en="long ton", ru="длинная тонна", symbol="", symbol_ru="",
        measures="Mass", factor="2240*0.45359237",
        short_ru="длинная_тонна",
    ),
    UnitEntry(
        "slug", en="slug", ru="слаг", symbol="slug", symbol_ru="слаг",
        measures="Mass", factor="0.45359237*9.80665/0.3048",
    ),
    UnitEntry(
        "denier", en="denier", ru="денье", symbol="den", symbol_ru="ден",
        measures="LinearDensity", factor="1e-6/9",
        short="",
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
        "ounce_force", en="ounce-force", ru="унция-сила", symbol="ozf", symbol_ru="",
        measures="Force", factor="0.45359237*9.80665/16",
        short_ru="унция_сила",
    ),
    UnitEntry(
        "poundal", en="poundal", ru="паундаль", symbol="pdl", symbol_ru="",
        measures="Force", factor="0.45359237*0.3048",
        short_ru="паундаль",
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
        "pound_force_per_square_foot", en="pound-force per square foot", ru="фунт-сила на квадратный фут",
        symbol="psf", symbol_ru="",
        measures="Pressure", factor="0.45359237*9.80665/0.3048/0.3048",
        short_ru="фунт_сила_фут2",
    ),
    UnitEntry(
        "inch_of_mercury", en="inch of mercury", ru="дюйм ртутного столба", symbol="inHg", symbol_ru="дюйм рт. ст.",
        measures="Pressure", factor="25.4*133.322387415",
        short_ru="дюйм_рт_ст",
    ),
    UnitEntry(
        "centimetre_of_mercury", en="centimetre of mercury", ru="сантиметр ртутного столба",
        symbol="cm Hg", symbol_ru="см рт. ст.",
        measures="Pressure", factor="1333.22387415",
        short="cmHg", short_ru="см_рт_ст",
    ),
    UnitEntry(
        "inch_of_water", en="inch of water", ru="дюйм водяного столба", symbol="inH₂O", symbol_ru="дюйм вод. ст.",
        measures="Pressure", factor="25.4*9.80665",
        short="inH2O", short_ru="дюйм_вод_ст",
    ),
    UnitEntry(
        "foot_of_water", en="foot of water", ru="фут водяного столба", symbol="ftH₂O", symbol_ru="фут вод. ст.",
        measures="Pressure", factor="304.8*9.80665",
        short="ftH2O", short_ru="фут_вод_ст",
    ),
    UnitEntry(
        "centimetre_of_water", en="centimetre of water", ru="сантиметр водяного столба",
        symbol="cm H₂O", symbol_ru="см вод. ст.",
        measures="Pressure", factor="98.0665",
        short="cmH2O", short_ru="см_вод_ст",
    ),
    UnitEntry(
        "atmosphere", en="standard atmosphere", ru="физическая атмосфера", symbol="atm", symbol_ru="атм",
        measures="Pressure", factor="101325",
        prefixes=True,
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
        "tonne_of_oil_equivalent", en="tonne of oil equivalent", ru="тонна нефтяного эквивалента",
        symbol="toe", symbol_ru="т н. э.",
        measures="Energy", factor="41.868e9",
        short_ru="т_нэ",
    ),
    UnitEntry(
        "tonne_of_coal_equivalent", en="tonne of coal equivalent", ru="тонна условного топлива",
        symbol="tce", symbol_ru="т у. т.",
        measures="Energy", factor="29.3076e9",
        short_ru="т_ут",
    ),
    UnitEntry(
        "hartree", en="hartree", ru="хартри", symbol="hartree", symbol_ru="хартри",
        measures="Energy", factor="4.3597447222060e-18",
        exact=False, source="CODATA 2022",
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
        "enzyme_unit", en="enzyme unit", ru="единица активности фермента", symbol="U", symbol_ru="",
        measures="CatalyticActivity", factor="1e-6/60",
        short="", short_ru="ед_фермента",
    ),
    UnitEntry(
        "debye", en="debye", ru="дебай", symbol="debye", symbol_ru="дебай",
        measures="ElectricDipoleMoment", factor="1e-21/299792458",
    ),
    UnitEntry(
        "jansky", en="jansky", ru="янски", symbol="Jy", symbol_ru="Ян",
        measures="SpectralFluxDensity", factor="1e-26",
        prefixes=True, multiples="μ m M",
    ),
    UnitEntry(
        "baud", en="baud", ru="бод", symbol="Bd", symbol_ru="бод",
        measures="CountRate", factor="1",
        prefixes=True, multiples="k M",
    ),
    UnitEntry(
        "count_per_second", en="count per second", ru="импульс в секунду", symbol="s⁻¹", symbol_ru="с⁻¹",
        measures="CountRate", factor="1",
        parts="second⁻¹", short="", short_ru="имп_с",
    ),
    UnitEntry(
        "count_per_minute", en="count per minute", ru="импульс в минуту", symbol="min⁻¹", symbol_ru="мин⁻¹",
        measures="CountRate", factor="1/60",
        parts="minute⁻¹", short="cpm", short_ru="имп_мин",
    ),
    UnitEntry(
        "disintegration_per_minute", en="disintegration per minute", ru="распад в минуту",
        symbol="dpm", symbol_ru="",
        measures="Activity", factor="1/60",
        short_ru="расп_мин",
    ),
    UnitEntry(
        "part_per_billion", en="part per billion", ru="миллиардная доля", symbol="ppb", symbol_ru="млрд⁻¹",
        measures="RelativeQuantity", factor="1e-9",
        short_ru="млрд_доля",
    ),
    UnitEntry(
        "degree_rankine", en="degree Rankine", ru="градус Ранкина", symbol="°R", symbol_ru="°R",
        measures="ThermodynamicTemperature", factor="5/9",
        short="degR", short_ru="градус_Ранкина",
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
