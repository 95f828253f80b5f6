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
    "pound": "lbs lbm lb_av",
    "atomic_mass_unit": "amu аем",
    "inch": "in in_i",
    "foot": "ft_i",
    "nautical_mile": "nmi",
    "astronomical_unit": "AU",
    "litre": "ltr ltrs lt lit лит",
    "milli:litre": "cc",
    "milli:darcy": "mD",
    "knot": "kts",
    "ampere": "amp amps Adc ADC Aac AAC Arms",
    "volt": "Vdc VDC Vac VAC Vrms VRMS",
    "watt": "Wp We Wth",
    "var": "VAr VAR ВАр ВАР",
    "hertz": "sps SPS",
    "poise": "Пз",
    "calorie": "calIT cal_IT",
    "british_thermal_unit": "BtuIT Btu_IT",
    "horsepower": "bhp HP",
    "technical_atmosphere": "ата",
    "part_per_million": "ppmv ppmw",
    "part_per_billion": "ppbv",
    "degree_celsius": "Cel",
    "one": "dimensionless unitless уд имп",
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
    "kilometre_per_hour": "kph kmph",
    "foot_per_minute": "fpm",
    "degree_per_second": "dps",
    "litre_per_minute": "lpm",
    "gallon_per_minute": "gpm",
    "cubic_foot_per_minute": "cfm",
    "count_per_minute": "cpm bpm",
    "metric_horsepower": "лс",
    "bit": "bits",
    "byte": "bytes By",
    "bit_per_second": "bps",
    "byte_per_second": "Bps",
    "milli:molar": "mM мМ",
    "micro:molar": "μM uM мкМ",
    "nano:molar": "nM нМ",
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
    "tonne": "metre",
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

_DEGREE: Final = r"(?:[°⁰]|deg(?:rees?)?[ _]?|град(?:ус(?:а|ов|ах|ам|ы)?)?\.?|гр\.?) ?"
_COLUMN: Final = r"[. ]*ст(?:олба)?\.?"
_WATER: Final = rf"[. ]*(?:водяного|вод|в){_COLUMN}|\.?[ _]?(?:H[2₂]O|WC)|\[H2O\]"
_MERCURY: Final = rf"[. ]*(?:ртутного|рт){_COLUMN}|\.?[ _]?Hg|\[Hg\]"
_ABSOLUTE: Final = r"(?:a|\(a\)|,? \(?(?:abs|абс)\.?\)?)"
_SHARE: Final = r"(?:wt|vol|mol|масс?|об|мол)\.?"

# Symbols that hold spaces, dots, digits or signs, as patterns. Letter case is free, and the first match wins.
PATTERNS: Final = {
    "delta_degree_celsius": r"Δ ?°[CС]",
    "delta_degree_fahrenheit": r"Δ ?°F",
    "degree_celsius": rf"{_DEGREE}(?:[CС]|Цельсия|(?-i:Ц))|(?-i:[oо][CС])|(?-i:[CС])°(?![/·*])",
    "degree_fahrenheit": rf"{_DEGREE}[FФ]",
    "degree_rankine": r"(?:°|deg(?:rees?)?[ _]?)R",
    "kelvin": rf"{_DEGREE}[KК]",
    "square_degree": r"□°",
    "millimetre_of_mercury": rf"(?:mm|мм)(?:{_MERCURY})",
    "centimetre_of_mercury": rf"(?:cm|см)(?:{_MERCURY})",
    "inch_of_mercury": rf"(?:in|дюйм)(?:{_MERCURY})",
    "millimetre_of_water": rf"(?:mm|мм)(?:{_WATER})",
    "metre_of_water": rf"[mм](?:{_WATER})",
    "centimetre_of_water": rf"(?:cm|см)(?:{_WATER})",
    "inch_of_water": rf"(?:in|дюйм)(?:{_WATER})",
    "foot_of_water": rf"(?:ft|фут)(?:{_WATER})",
    "pound_force_per_square_inch": rf"psi{_ABSOLUTE}",
    "bar": rf"(?:bar|бар){_ABSOLUTE}",
    "percent": rf"{_SHARE}[ -]?%|% ?(?:{_SHARE}|w/w|v/v)",
    "volt": r"(?-i:[VВ]) ?(?:[AD]C|rms)",
    "metre": r"(?:пог|п)\. ?м\.?|м\. ?п(?:ог)?\.?",
    "kilogram_force": r"kg[- ]force",
    "fluid_ounce": r"fl\.? ?oz\.?(?: \(US\))?",
    "gallon": r"gal ?\(US\)|US gal",
    "imperial_gallon": r"gal ?\(UK\)|(?:UK|imp\.?) gal",
    "tonne_of_oil_equivalent": r"т\.? ?н\. ?э\.?",
    "tonne_of_coal_equivalent": r"т\.? ?у\. ?т\.?",
    "one": r"(?-i:о\. ?е\.?|отн\. ?ед\.?|p\.u\.)",
    "revolution_per_minute": r"r\.p\.m\.?",
    "atomic_mass_unit": r"[аa]\. ?[еe]\. ?м\.?",
    "astronomical_unit": r"[аa]\. ?[еe]\.?",
    "metric_horsepower": r"л\. ?[сc]\.?|лош\. ?сил[аы]?",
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
    "gr": "gram, grain",
    "гГц": "hecto:hertz, giga:hertz",
    "гкал": "hecto:calorie, giga:calorie",
    "кГ": "kilogram, kilogram_force",
    "кГс": "kilo:gauss, kilogram_force",
    "kG": "kilo:gauss, kilogram, kilogram_force",
    "Г": "gram, gram_force",
    "Т": "tonne, tonne_force, tesla",
    "С": "second, degree_celsius, coulomb",
    "M М": "molar, metre",
    "а": "are, ampere",
    "NM": "nautical_mile, nano:metre, (newton metre)",
    "MG": "mega:gauss, milli:gram",
    "D": "debye, darcy, dioptre",
    "mil": "thou, milli:radian, milli:litre",
    "kr": "kilo:roentgen, (thousand revolutions)",
    "cps": "count_per_second, centi:poise",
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
    "ton tons": "tonne, short_ton, long_ton",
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

# What is more than a unit, or none, as patterns, and what to tell the writer.
NOT_UNITS: Final = {
    r"(?:psi|m?bar|[kM]Pa)(?: ?g|\(g\))|ати|изб\.?": "is a gauge pressure: drop the mark, and add the ambient one",
    r"[mkμu]?V ?p-?p": "is a peak-to-peak value: drop the mark, if that is the value you want",
    r"dB ?\([AC]\)|dB[ACic]|dBFS|дБ ?\(А\)|дБА": 'holds a weighting or a reference that is not kept: write "dB"',
    r"dB ?SPL|dB ?\(SPL\)": 'names its reference by a code: write "dB (re 20 μPa)"',
    r"y": 'is not a unit: write "yr" for the Julian year of 365.25 days',
}

# Gost table G.1 omits these multiples, but they are in daily use.
ALSO_COMMON: Final = ("hPa", "mHz")

# Beside the SI units, these have short symbols whose letter case is worth mending.
IN_DAILY_USE: Final = ("hour", "litre", "tonne", "hectare", "electronvolt", "watt_hour", "ampere_hour", "volt_ampere")

# These symbols hold a prefix of their own.
ALREADY_PREFIXED: Final = {
    "kilogram": "kilo:gram",
    "kilogram_force": "kilo:gram_force",
    "kilopond": "kilo:pond",
    "hectare": "hecto:are",
    "micron": "micro:metre",
}
