"""Units that gost annex V does not recommend for new work. The other documents allow some of them."""

from typing import Final

from dimtypes._catalogue.entries import Listing, UnitEntry

# fmt: off
LEGACY_UNITS: Final = (
    UnitEntry(
        "angstrom", en="angstrom", ru="ангстрем", symbol="Å", symbol_ru="Å", also=("\u212b",),
        measures="Length", factor="1e-10",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 5", "field-limited", field="physics; optics", prefix_ban="annex 3 note 2"),
    ),
    UnitEntry(
        "x_unit", en="X unit", ru="икс-единица", symbol="X", symbol_ru="икс-ед.",
        measures="Length", factor="1.00206e-13", exact=False,
        short="", short_ru="икс_ед",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "barn", en="barn", ru="барн", symbol="b", symbol_ru="б",
        measures="Area", factor="1e-28", prefixes=True,
        multiples="f p n μ m k",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "quintal", en="quintal (centner)", ru="центнер", symbol="q", symbol_ru="ц",
        measures="Mass", factor="100",
        short="",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "square_degree", en="square degree", ru="квадратный градус", symbol="□°", symbol_ru="□°",
        measures="SolidAngle", factor="pi*pi/32400",
        short_ru="кв_градус",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "dyne", en="dyne", ru="дина", symbol="dyn", symbol_ru="дин",
        measures="Force", factor="1e-5", prefixes=True,
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "kilogram_force", en="kilogram-force", ru="килограмм-сила", symbol="kgf", symbol_ru="кгс",
        measures="Force", factor="9.80665",
        gost=Listing("table V.1", "not-recommended"), ru879=Listing("annex 3 item 7", "until-2016"),
    ),
    UnitEntry(
        "kilopond", en="kilopond", ru="килопонд", symbol="kp", symbol_ru="",
        measures="Force", factor="9.80665",
        short_ru="килопонд",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "gram_force", en="gram-force", ru="грамм-сила", symbol="gf", symbol_ru="гс",
        measures="Force", factor="0.00980665", prefixes=True,
        gost=Listing("table V.1", "not-recommended"), ru879=Listing("annex 3 item 7", "until-2016"),
    ),
    UnitEntry(
        "pond", en="pond", ru="понд", symbol="p", symbol_ru="",
        measures="Force", factor="0.00980665", prefixes=True,
        short="", short_ru="понд",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "tonne_force", en="tonne-force", ru="тонна-сила", symbol="tf", symbol_ru="тс",
        measures="Force", factor="9806.65", prefixes=True,
        gost=Listing("table V.1", "not-recommended"), ru879=Listing("annex 3 item 7", "until-2016"),
    ),
    UnitEntry(
        "kilogram_force_per_square_centimetre", en="kilogram-force per square centimetre",
        ru="килограмм-сила на квадратный сантиметр", symbol="kgf/cm²", symbol_ru="кгс/см²",
        measures="Pressure", factor="98066.5", parts="kilogram_force/centi:metre²",
        short_ru="кгс_см2",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 8", "until-2016", prefix_ban="annex 3 note 2"),
    ),
    UnitEntry(
        "kilopond_per_square_centimetre", en="kilopond per square centimetre", ru="килопонд на квадратный сантиметр",
        symbol="kp/cm²", symbol_ru="",
        measures="Pressure", factor="98066.5", parts="kilopond/centi:metre²",
        short_ru="килопонд_см2",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "millimetre_of_water", en="millimetre of water", ru="миллиметр водяного столба", symbol="mm H₂O",
        symbol_ru="мм вод. ст.", also=("mm H2O", "мм вод.ст."),
        measures="Pressure", factor="9.80665",
        short="mmH2O", short_ru="мм_вод_ст",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 8", "until-2016", prefix_ban="annex 3 note 2"),
    ),
    UnitEntry(
        "millimetre_of_mercury", en="millimetre of mercury", ru="миллиметр ртутного столба", symbol="mm Hg",
        symbol_ru="мм рт. ст.", also=("мм рт.ст.",),
        measures="Pressure", factor="133.322387415", source="13595.1 kg/m³ under standard gravity",
        short="mmHg", short_ru="мм_рт_ст",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing(
            "annex 3 item 8", "field-limited", field="medicine; meteorology; air navigation",
            prefix_ban="annex 3 note 2"
        ),
        by2007=Listing(
            "annex 5", "field-limited",
            field="pressure of blood and other body fluids; atmospheric pressure; air navigation"
        ),
    ),
    UnitEntry(
        "torr", en="torr", ru="торр", symbol="Torr", symbol_ru="",
        measures="Pressure", factor="101325/760", prefixes=True,
        short_ru="торр", multiples="m",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "kilogram_force_per_square_millimetre", en="kilogram-force per square millimetre",
        ru="килограмм-сила на квадратный миллиметр", symbol="kgf/mm²", symbol_ru="кгс/мм²",
        measures="MechanicalStress", factor="9806650", parts="kilogram_force/milli:metre²",
        short_ru="кгс_мм2",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "kilopond_per_square_millimetre", en="kilopond per square millimetre", ru="килопонд на квадратный миллиметр",
        symbol="kp/mm²", symbol_ru="",
        measures="MechanicalStress", factor="9806650", parts="kilopond/milli:metre²",
        short_ru="килопонд_мм2",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "erg", en="erg", ru="эрг", symbol="erg", symbol_ru="эрг",
        measures="Energy", factor="1e-7", prefixes=True,
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "metric_horsepower", en="metric horsepower", ru="лошадиная сила", symbol="", symbol_ru="л.с.", also=("л.с",),
        measures="Power", factor="735.49875",
        short_ru="лс",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "poise", en="poise", ru="пуаз", symbol="P", symbol_ru="П",
        measures="DynamicViscosity", factor="0.1", prefixes=True,
        multiples="m c",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "stokes", en="stokes", ru="стокс", symbol="St", symbol_ru="Ст",
        measures="KinematicViscosity", factor="0.0001", prefixes=True,
        multiples="c",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 25", "field-limited", field="industry"),
    ),
    UnitEntry(
        "ohm_square_millimetre_per_metre", en="ohm square millimetre per metre", ru="ом-квадратный миллиметр на метр",
        symbol="Ω·mm²/m", symbol_ru="Ом·мм²/м",
        measures="Resistivity", factor="1e-6", parts="ohm·milli:metre²/metre",
        short_ru="Ом_мм2_м",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "maxwell", en="maxwell", ru="максвелл", symbol="Mx", symbol_ru="Мкс",
        measures="MagneticFlux", factor="1e-8", prefixes=True,
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "gauss", en="gauss", ru="гаусс", symbol="Gs", symbol_ru="Гс",
        measures="MagneticFluxDensity", factor="0.0001", prefixes=True,
        multiples="μ m k",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "gilbert", en="gilbert", ru="гильберт", symbol="Gb", symbol_ru="Гб",
        measures="MagnetomotiveForce", factor="10/4/pi",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "oersted", en="oersted", ru="эрстед", symbol="Oe", symbol_ru="Э",
        measures="MagneticFieldStrength", factor="1000/4/pi", prefixes=True,
        multiples="k",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "calorie", en="calorie (international)", ru="калория (международная)", symbol="cal", symbol_ru="кал",
        measures="Heat", factor="4.1868", prefixes=True,
        multiples="k M G",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 26", "field-limited", field="industry"),
    ),
    UnitEntry(
        "calorie_thermochemical", en="thermochemical calorie", ru="калория термохимическая", symbol="cal_th",
        symbol_ru="кал_тх", also=("calth", "cal th", "калтх", "кал ТХ"),
        measures="Heat", factor="4.184", prefixes=True,
        multiples="k",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 26", "field-limited", field="industry"),
    ),
    UnitEntry(
        "calorie_15", en="15-degree calorie", ru="калория 15-градусная", symbol="cal₁₅", symbol_ru="кал₁₅",
        also=("cal15", "cal 15", "кал15", "кал 15"),
        measures="Heat", factor="4.1855", exact=False, prefixes=True,
        short="cal_15", short_ru="кал_15",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 26", "field-limited", field="industry"),
    ),
    UnitEntry(
        "rad", en="rad", ru="рад", symbol="rad", symbol_ru="рад", also=("rd",),
        measures="AbsorbedDose", factor="0.01", prefixes=True,
        short="rd", long="rad_dose", short_ru="рад_дозы", multiples="m k M",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 22", "field-limited", field="nuclear physics; medicine"),
    ),
    UnitEntry(
        "rem", en="rem", ru="бэр", symbol="rem", symbol_ru="бэр",
        measures="EquivalentDose", factor="0.01", prefixes=True,
        multiples="μ m",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 21", "field-limited", field="nuclear physics; medicine"),
    ),
    UnitEntry(
        "roentgen", en="roentgen", ru="рентген", symbol="R", symbol_ru="Р",
        measures="Exposure", factor="0.000258", prefixes=True,
        multiples="μ m k",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 20", "field-limited", field="nuclear physics; medicine"),
    ),
    UnitEntry(
        "curie", en="curie", ru="кюри", symbol="Ci", symbol_ru="Ки",
        measures="Activity", factor="37000000000", prefixes=True,
        multiples="p n μ m k M",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing("annex 3 item 24", "field-limited", field="nuclear physics; medicine"),
    ),
    UnitEntry(
        "micron", en="micron", ru="микрон", symbol="μ", symbol_ru="мк", also=("\u00b5",),
        measures="Length", factor="1e-6",
        short="",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "revolution", en="revolution", ru="оборот", symbol="r", symbol_ru="об",
        measures="RotationAngle", factor="2*pi",
        short="rev",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "ampere_turn", en="ampere-turn", ru="ампер-виток", symbol="At", symbol_ru="ав",
        measures="MagnetomotiveForce", factor="1",
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "nit", en="nit", ru="нит", symbol="nt", symbol_ru="нт",
        measures="Luminance", factor="1", prefixes=True,
        gost=Listing("table V.1", "not-recommended"),
    ),
    UnitEntry(
        "are", en="are", ru="ар", symbol="a", symbol_ru="а",
        measures="Area", factor="100",
        short="",
        gost=Listing("table V.1", "not-recommended"),
        ru879=Listing(
            "annex 3 item 6", "field-limited", field="agriculture and forestry", prefix_ban="annex 3 note 2"
        ),
    ),
)
# fmt: on
