"""Decimal and binary prefixes."""

from typing import Final

from dimtypes._catalogue.entries import DOCUMENTS, PrefixEntry

_ALL: Final = tuple(DOCUMENTS)
_DECIMAL: Final = "gost table 8; ru879 annex 5; by2007 table 2"
_OF_2022: Final = "CGPM 2022, resolution 3"
_BINARY: Final = "by2007 annex 7"
_HISTORICAL: Final = "ru879 annex 3 note 6; gost table A.1 note 3"

# fmt: off
DECIMAL_PREFIXES: Final = (
    PrefixEntry("quetta", ru="кветта", symbol="Q", symbol_ru="Кв", base=10, exponent=30, where=_OF_2022),
    PrefixEntry("ronna", ru="ронна", symbol="R", symbol_ru="Рн", base=10, exponent=27, where=_OF_2022),
    PrefixEntry("yotta", ru="иотта", symbol="Y", symbol_ru="И", base=10, exponent=24, where=_DECIMAL, documents=_ALL),
    PrefixEntry("zetta", ru="зетта", symbol="Z", symbol_ru="З", base=10, exponent=21, where=_DECIMAL, documents=_ALL),
    PrefixEntry("exa", ru="экса", symbol="E", symbol_ru="Э", base=10, exponent=18, where=_DECIMAL, documents=_ALL),
    PrefixEntry("peta", ru="пета", symbol="P", symbol_ru="П", base=10, exponent=15, where=_DECIMAL, documents=_ALL),
    PrefixEntry("tera", ru="тера", symbol="T", symbol_ru="Т", base=10, exponent=12, where=_DECIMAL, documents=_ALL),
    PrefixEntry("giga", ru="гига", symbol="G", symbol_ru="Г", base=10, exponent=9, where=_DECIMAL, documents=_ALL),
    PrefixEntry("mega", ru="мега", symbol="M", symbol_ru="М", base=10, exponent=6, where=_DECIMAL, documents=_ALL),
    PrefixEntry("kilo", ru="кило", symbol="k", symbol_ru="к", base=10, exponent=3, where=_DECIMAL, documents=_ALL),
    PrefixEntry("hecto", ru="гекто", symbol="h", symbol_ru="г", base=10, exponent=2, where=_DECIMAL, documents=_ALL),
    PrefixEntry("deca", ru="дека", symbol="da", symbol_ru="да", base=10, exponent=1, where=_DECIMAL, documents=_ALL),
    PrefixEntry("deci", ru="деци", symbol="d", symbol_ru="д", base=10, exponent=-1, where=_DECIMAL, documents=_ALL),
    PrefixEntry("centi", ru="санти", symbol="c", symbol_ru="с", base=10, exponent=-2, where=_DECIMAL, documents=_ALL),
    PrefixEntry("milli", ru="милли", symbol="m", symbol_ru="м", base=10, exponent=-3, where=_DECIMAL, documents=_ALL),
    PrefixEntry("micro", ru="микро", symbol="μ", symbol_ru="мк", base=10, exponent=-6, where=_DECIMAL, documents=_ALL),
    PrefixEntry("nano", ru="нано", symbol="n", symbol_ru="н", base=10, exponent=-9, where=_DECIMAL, documents=_ALL),
    PrefixEntry("pico", ru="пико", symbol="p", symbol_ru="п", base=10, exponent=-12, where=_DECIMAL, documents=_ALL),
    PrefixEntry("femto", ru="фемто", symbol="f", symbol_ru="ф", base=10, exponent=-15, where=_DECIMAL, documents=_ALL),
    PrefixEntry("atto", ru="атто", symbol="a", symbol_ru="а", base=10, exponent=-18, where=_DECIMAL, documents=_ALL),
    PrefixEntry("zepto", ru="зепто", symbol="z", symbol_ru="з", base=10, exponent=-21, where=_DECIMAL, documents=_ALL),
    PrefixEntry("yocto", ru="иокто", symbol="y", symbol_ru="и", base=10, exponent=-24, where=_DECIMAL, documents=_ALL),
    PrefixEntry("ronto", ru="ронто", symbol="r", symbol_ru="рн", base=10, exponent=-27, where=_OF_2022),
    PrefixEntry("quecto", ru="квекто", symbol="q", symbol_ru="кв", base=10, exponent=-30, where=_OF_2022),
)

BINARY_PREFIXES: Final = (
    PrefixEntry("kibi", ru="киби", symbol="Ki", symbol_ru="Ки", base=2, exponent=10,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
    PrefixEntry("mebi", ru="меби", symbol="Mi", symbol_ru="Ми", base=2, exponent=20,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
    PrefixEntry("gibi", ru="гиби", symbol="Gi", symbol_ru="Ги", base=2, exponent=30,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
    PrefixEntry("tebi", ru="теби", symbol="Ti", symbol_ru="Ти", base=2, exponent=40,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
    PrefixEntry("pebi", ru="пеби", symbol="Pi", symbol_ru="Пи", base=2, exponent=50,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
    PrefixEntry("exbi", ru="эксби", symbol="Ei", symbol_ru="Еи", base=2, exponent=60,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
    PrefixEntry("zebi", ru="зеби", symbol="Zi", symbol_ru="Зи", base=2, exponent=70,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
    PrefixEntry("yobi", ru="иоби", symbol="Yi", symbol_ru="Ии", base=2, exponent=80,
                where=_BINARY, documents=("by2007",), only_on=("bit", "byte")),
)

# The rule under ru879. Gost records the habit and calls it incorrect.
HISTORICAL_PREFIXES: Final = (
    PrefixEntry("kilo_1024", ru="Кило", symbol="K", symbol_ru="К", base=2, exponent=10,
                where=_HISTORICAL, documents=("ru879",), only_on=("byte",)),
    PrefixEntry("mega_1024", ru="Мега", symbol="M", symbol_ru="М", base=2, exponent=20,
                where=_HISTORICAL, documents=("ru879",), only_on=("byte",)),
    PrefixEntry("giga_1024", ru="Гига", symbol="G", symbol_ru="Г", base=2, exponent=30,
                where=_HISTORICAL, documents=("ru879",), only_on=("byte",)),
)
# fmt: on
