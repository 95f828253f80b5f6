"""Physical constants: CODATA 2022, and the conventional values of the documents."""

from typing import Final

from dimtypes._catalogue.entries import ConstantEntry

# The defining constants of the SI. Those that follow from them are exact too.
_C: Final = "299792458"
_H: Final = "6.62607015e-34"
_E: Final = "1.602176634e-19"
_K: Final = "1.380649e-23"
_N: Final = "6.02214076e23"

# fmt: off
CONSTANTS: Final = (
    ConstantEntry(
        "c", en="speed of light in vacuum", ru="скорость света в вакууме",
        value=_C, unit="m/s", exact=True, where="SI 2019; gost 5.2.4",
    ),
    ConstantEntry(
        "h", en="Planck constant", ru="постоянная Планка",
        value=_H, unit="J·s", exact=True, where="SI 2019",
    ),
    ConstantEntry(
        "hbar", en="reduced Planck constant", ru="приведенная постоянная Планка",
        value=f"{_H}/2/pi", unit="J·s", exact=True,
    ),
    ConstantEntry(
        "e", en="elementary charge", ru="элементарный заряд",
        value=_E, unit="C", exact=True, where="SI 2019",
    ),
    ConstantEntry(
        "k_B", en="Boltzmann constant", ru="постоянная Больцмана",
        value=_K, unit="J/K", exact=True, where="SI 2019",
    ),
    ConstantEntry(
        "N_A", en="Avogadro constant", ru="постоянная Авогадро",
        value=_N, unit="mol⁻¹", exact=True, where="SI 2019",
    ),
    ConstantEntry(
        "Delta_nu_Cs", en="caesium-133 hyperfine transition frequency", ru="частота сверхтонкого перехода цезия-133",
        value="9192631770", unit="Hz", exact=True, where="SI 2019; gost table 1",
    ),
    ConstantEntry(
        "K_cd", en="luminous efficacy of 540 THz radiation", ru="световая эффективность излучения частотой 540 ТГц",
        value="683", unit="lm/W", exact=True, where="SI 2019; gost table 1",
    ),
    ConstantEntry(
        "R", en="molar gas constant", ru="универсальная газовая постоянная",
        value=f"{_N}*{_K}", unit="J/(mol·K)", exact=True,
    ),
    ConstantEntry(
        "F", en="Faraday constant", ru="постоянная Фарадея",
        value=f"{_N}*{_E}", unit="C/mol", exact=True,
    ),
    ConstantEntry(
        "sigma", en="Stefan-Boltzmann constant", ru="постоянная Стефана — Больцмана",
        value=f"2*pi*pi*pi*pi*pi*{_K}*{_K}*{_K}*{_K}/15/{_H}/{_H}/{_H}/{_C}/{_C}", unit="W/(m²·K⁴)", exact=True,
    ),
    ConstantEntry(
        "b_Wien", en="Wien wavelength displacement constant", ru="постоянная Вина",
        value=f"{_H}*{_C}/{_K}/4.965114231744276303698759", unit="m·K", exact=True,
    ),
    ConstantEntry(
        "K_J", en="Josephson constant", ru="постоянная Джозефсона",
        value=f"2*{_E}/{_H}", unit="Hz/V", exact=True,
    ),
    ConstantEntry(
        "R_K", en="von Klitzing constant", ru="постоянная Клитцинга",
        value=f"{_H}/{_E}/{_E}", unit="Ω", exact=True,
    ),
    ConstantEntry(
        "Phi_0", en="magnetic flux quantum", ru="квант магнитного потока",
        value=f"{_H}/2/{_E}", unit="Wb", exact=True,
    ),
    ConstantEntry(
        "G", en="Newtonian constant of gravitation", ru="гравитационная постоянная",
        value="6.67430e-11", unit="m³/(kg·s²)",
    ),
    ConstantEntry(
        "epsilon_0", en="electric constant", ru="электрическая постоянная",
        value="8.8541878188e-12", unit="F/m", where="CODATA 2022; exact in gost 5.2.4, measured since 2019",
    ),
    ConstantEntry(
        "mu_0", en="magnetic constant", ru="магнитная постоянная",
        value="1.25663706127e-6", unit="H/m", where="CODATA 2022; exact in gost 5.2.4, measured since 2019",
    ),
    ConstantEntry(
        "Z_0", en="characteristic impedance of vacuum", ru="волновое сопротивление вакуума",
        value="376.730313412", unit="Ω",
    ),
    ConstantEntry(
        "alpha", en="fine-structure constant", ru="постоянная тонкой структуры",
        value="7.2973525643e-3", unit="1",
    ),
    ConstantEntry(
        "m_e", en="electron mass", ru="масса электрона",
        value="9.1093837139e-31", unit="kg",
    ),
    ConstantEntry(
        "m_p", en="proton mass", ru="масса протона",
        value="1.67262192595e-27", unit="kg",
    ),
    ConstantEntry(
        "m_n", en="neutron mass", ru="масса нейтрона",
        value="1.67492750056e-27", unit="kg",
    ),
    ConstantEntry(
        "m_u", en="atomic mass constant", ru="атомная постоянная массы",
        value="1.66053906892e-27", unit="kg",
    ),
    ConstantEntry(
        "a_0", en="Bohr radius", ru="боровский радиус",
        value="5.29177210544e-11", unit="m",
    ),
    ConstantEntry(
        "r_e", en="classical electron radius", ru="классический радиус электрона",
        value="2.8179403205e-15", unit="m",
    ),
    ConstantEntry(
        "R_inf", en="Rydberg constant", ru="постоянная Ридберга",
        value="10973731.568157", unit="m⁻¹",
    ),
    ConstantEntry(
        "mu_B", en="Bohr magneton", ru="магнетон Бора",
        value="9.2740100657e-24", unit="J/T",
    ),
    ConstantEntry(
        "mu_N", en="nuclear magneton", ru="ядерный магнетон",
        value="5.0507837393e-27", unit="J/T",
    ),
    ConstantEntry(
        "M_C12", en="molar mass of carbon-12", ru="молярная масса углерода-12",
        value="0.0120000000126", unit="kg/mol", where="CODATA 2022; exact in gost table 1, measured since 2019",
    ),
    ConstantEntry(
        "g_n", en="standard acceleration of gravity", ru="нормальное ускорение свободного падения",
        value="9.80665", unit="m/s²", exact=True, where="CGPM 1901",
    ),
    ConstantEntry(
        "T_0", en="zero of the Celsius scale", ru="нуль шкалы Цельсия",
        value="273.15", unit="K", exact=True, where="gost table 1 note 1",
    ),
    ConstantEntry(
        "T_tpw", en="triple point of water", ru="температура тройной точки воды",
        value="273.16", unit="K", where="gost table 1; measured since 2019",
    ),
    ConstantEntry(
        "K_J_90", en="conventional Josephson constant (1990)", ru="условное значение константы Джозефсона",
        value="4.835979e14", unit="Hz/V", exact=True, where="gost 5.2.5",
    ),
    ConstantEntry(
        "R_K_90", en="conventional von Klitzing constant (1990)", ru="условное значение константы Клитцинга",
        value="25812.807", unit="Ω", exact=True, where="gost 5.2.5",
    ),
    ConstantEntry(
        "GM_sun", en="nominal solar mass parameter", ru="гравитационный параметр Солнца",
        value="1.3271244e20", unit="m³/s²", exact=True, where="IAU 2015 B3",
    ),
    ConstantEntry(
        "M_sun", en="solar mass", ru="масса Солнца",
        value="1.3271244e20/6.6743e-11", unit="kg", where="IAU 2015 B3, with G of CODATA 2022",
    ),
    ConstantEntry(
        "R_sun", en="nominal solar radius", ru="радиус Солнца",
        value="6.957e8", unit="m", exact=True, where="IAU 2015 B3",
    ),
    ConstantEntry(
        "L_sun", en="nominal solar luminosity", ru="светимость Солнца",
        value="3.828e26", unit="W", exact=True, where="IAU 2015 B3",
    ),
    ConstantEntry(
        "GM_earth", en="nominal terrestrial mass parameter", ru="гравитационный параметр Земли",
        value="3.986004e14", unit="m³/s²", exact=True, where="IAU 2015 B3",
    ),
    ConstantEntry(
        "M_earth", en="mass of the Earth", ru="масса Земли",
        value="3.986004e14/6.6743e-11", unit="kg", where="IAU 2015 B3, with G of CODATA 2022",
    ),
    ConstantEntry(
        "R_earth", en="nominal equatorial radius of the Earth", ru="экваториальный радиус Земли",
        value="6.3781e6", unit="m", exact=True, where="IAU 2015 B3",
    ),
)
# fmt: on
