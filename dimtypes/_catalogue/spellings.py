"""How people write units when they do not follow the documents. A unit is given as `id` or `prefix:id`."""

from typing import Final

# Spellings with one meaning, parted by spaces. They take the prefixes that their unit takes.
EVERYDAY: Final = {
    "second": "sec secs сек",
    "minute": "mins",
    "hour": "hr hrs",
    "day": "дн",
    "week": "wk нед",
    "month": "мес",
    "julian_year": "yrs",
    "kilogram": "kgs",
    "micro:gram": "mcg",
    "tonne": "тн",
    "pound": "lbs lbm",
    "atomic_mass_unit": "amu аем",
    "inch": "in",
    "nautical_mile": "nmi",
    "astronomical_unit": "AU",
    "litre": "ltr",
    "ampere": "amp amps",
    "ohm": "ohm ohms Ohm Ohms",
    "gauss": "G",
    "dioptre": "dpt",
    "torr": "torr",
    "degree": "deg degree_east degree_north degrees_east degrees_north",
    "arcminute": "arcmin",
    "arcsecond": "arcsec",
    "revolution": "rev",
    "revolution_per_minute": "rpm",
    "revolution_per_second": "rps",
    "mile_per_hour": "mph",
    "metric_horsepower": "лс",
    "bit": "bits",
    "byte": "bytes",
    "bit_per_second": "bps",
    "byte_per_second": "Bps",
    "milli:molar": "mM",
    "micro:molar": "μM uM",
    "nano:molar": "nM",
    "pico:molar": "pM",
    "delta_degree_celsius": "delta_degC",
    "delta_degree_fahrenheit": "delta_degF",
    "decibel": "db дб",
}

# Listed products, written with no dot.
CLOSED_UP: Final = {"watt_hour": "Wh Втч Whr", "ampere_hour": "Ah Ач", "volt_ampere": "VA ВА"}

# Other products that are often written with no dot: `Nm`, `J/kgK`. Any pair may be, before a negative exponent.
RUN_TOGETHER: Final = {
    "newton": "metre second",
    "kilogram_force": "metre",
    "tonne_force": "metre",
    "pascal": "second",
    "joule": "second",
    "watt": "second",
    "volt": "second",
    "ampere": "second metre",
    "ohm": "metre",
    "volt_ampere": "hour",
    "var": "hour",
    "lumen": "second hour",
    "lux": "second hour",
    "kilogram": "kelvin",
    "mole": "kelvin",
}

_DEGREE: Final = r"(?:°|deg(?:rees?)?[ _]?|град(?:ус(?:а|ов|ах|ам|ы)?)?\.?|гр\.?) ?"
_COLUMN: Final = r"[. ]*ст(?:олба)?\.?"
_WATER: Final = rf"[. ]*(?:вод|в){_COLUMN}| ?H[2₂]O"

# Symbols that hold spaces, dots, digits or signs, as patterns. Letter case is free, and the first match wins.
PATTERNS: Final = {
    "delta_degree_celsius": r"Δ ?°[CС]",
    "delta_degree_fahrenheit": r"Δ ?°F",
    "degree_celsius": rf"{_DEGREE}(?:[CС]|Цельсия)|(?-i:[oо][CС])",
    "degree_fahrenheit": rf"{_DEGREE}[FФ]",
    "kelvin": rf"{_DEGREE}[KК]",
    "square_degree": r"□°",
    "millimetre_of_mercury": rf"(?:mm|мм)(?: ?Hg|[. ]*рт{_COLUMN})",
    "millimetre_of_water": rf"(?:mm|мм)(?:{_WATER})",
    "metre_of_water": rf"[mм](?:{_WATER})",
    "atomic_mass_unit": r"[аa]\. ?[еe]\. ?м\.?",
    "astronomical_unit": r"[аa]\. ?[еe]\.?",
    "metric_horsepower": r"л\. ?[сc]\.?",
    "light_year": r"св\. ?(?:года?|лет)",
    "x_unit": r"икс-ед\.?",
    "nautical_mile": r"(?-i:n) miles?",
    "part_per_million": r"млн(?:⁻¹|\^?-1)",
    "part_per_billion": r"млрд(?:⁻¹|\^?-1)",
    "calorie_15": r"(?:cal|кал)[ _]?15",
    "calorie_thermochemical": r"cal th|кал ТХ",
    "arcminute": r"угл\.? ?мин",
    "arcsecond": r"угл\.? ?с(?:ек)?|′′",
}

# Where people often mean something other than the documents do, the reader asks. What is in brackets has no size.
DOUBTFUL: Final = {
    "B Б": "byte, (bel)",
    "kb кб Kb Кб": "kilo:barn, kilo:bit, kilo:byte, kibi:byte",
    "Mb Мб": "mega:barn, mega:bit, mega:byte, mebi:byte",
    "mb мб": "milli:barn, milli:bar, mega:bit, mega:byte",
    "Gb Гб gb гб": "gilbert, giga:bit, giga:byte, gibi:byte",
    "Tb Тб tb тб": "tera:barn, tera:bit, tera:byte, tebi:byte",
    "Мбайт": "mega:byte, mebi:byte",
    "Гбайт": "giga:byte, gibi:byte",
    "град": "gon, degree, degree_celsius",
    "гр": "gram, degree, gray, degree_celsius",
    "gr": "gram, (grain)",
    "гГц": "hecto:hertz, giga:hertz",
    "гкал": "hecto:calorie, giga:calorie",
    "кГ": "kilogram, kilogram_force",
    "кГс": "kilo:gauss, kilogram_force",
    "kG": "kilo:gauss, kilogram, kilogram_force",
    "Г": "gram, gram_force",
    "Т": "tonne, tonne_force, tesla",
    "С": "second, degree_celsius, coulomb",
    "M М": "molar, metre",
    "мМ": "milli:molar, milli:metre",
    "мкМ": "micro:molar, micro:metre",
    "Cal": "calorie, kilo:calorie",
    "PS": "peta:siemens, metric_horsepower",
    "at": "technical_atmosphere, atto:tonne",
    "ct": "carat, centi:tonne",
    "mt мт": "tonne, milli:tonne, mega:tonne",
    "pt": "pico:tonne, (pint), (point)",
    "фт": "foot, femto:tonne",
    "kh": "kilo:henry, (kilohour)",
    "ka": "kilo:ampere, kilo:julian_year",
    "Ma": "mega:ampere, milli:ampere, mega:julian_year",
    "ton tons": "tonne, (short ton), (long ton)",
}

# Second meanings, which only an expected quantity chooses.
ON_REQUEST: Final = {
    "′": "foot",
    "″": "inch",
    "c": "second",
    "k к": "kelvin",
    "n н": "newton",
    "f": "farad",
}
