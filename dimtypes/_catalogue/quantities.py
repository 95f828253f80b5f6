"""The quantities that the documents name. The first of a dimension lends it its name in messages."""

from typing import Final

from dimtypes._catalogue.entries import QuantityEntry
from dimtypes._catalogue.kinds import with_kinds

# fmt: off
QUANTITIES: Final = with_kinds(
    QuantityEntry(
        "Length", en="length", ru="длина",
        dimension="L", unit="m", recommended="km cm mm μm nm",
        where="gost table 1, table 5, table 7, table V.1, table G.1 part I; "
        "ru879 annex 1 item 1, annex 3 item 5; by2007 table 1, annex 4, annex 5",
    ),
    QuantityEntry(
        "Mass", en="mass", ru="масса",
        dimension="M", unit="kg", recommended="Mg g mg μg t Mt kt dt",
        where="gost table 1, table 5, table 7, table V.1, table G.1 part III; "
        "ru879 annex 1 item 2, annex 3 item 1; by2007 table 1, annex 4, annex 5",
    ),
    QuantityEntry(
        "Time", en="time", ru="время",
        dimension="T", unit="s", recommended="ks ms μs ns d h min",
        where="gost table 1, table 5, table G.1 part I; ru879 annex 1 item 3, annex 3 item 2; "
        "by2007 table 1, annex 4",
    ),
    QuantityEntry(
        "ElectricCurrent", en="electric current", ru="сила электрического тока; электрический ток",
        dimension="I", unit="A", everyday="Current", recommended="kA mA μA nA pA",
        where="gost table 1, table G.1 part V; ru879 annex 1 item 4; by2007 table 1",
    ),
    QuantityEntry(
        "ThermodynamicTemperature", en="thermodynamic temperature", ru="термодинамическая температура",
        dimension="Θ", unit="K", everyday="Temperature", recommended="MK kK mK μK",
        where="gost table 1, table G.1 part IV; ru879 annex 1 item 6; by2007 table 1",
    ),
    QuantityEntry(
        "AmountOfSubstance", en="amount of substance", ru="количество вещества",
        dimension="N", unit="mol", recommended="kmol mmol μmol",
        where="gost table 1, table G.1 part VIII; ru879 annex 1 item 5; by2007 table 1",
    ),
    QuantityEntry(
        "LuminousIntensity", en="luminous intensity", ru="сила света",
        dimension="J", unit="cd",
        where="gost table 1, table G.1 part VI; ru879 annex 1 item 7; by2007 table 1",
    ),
    QuantityEntry(
        "RelativeQuantity", en="relative quantity", ru="относительная величина",
        dimension="1", unit="1", everyday="Dimensionless",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "PlaneAngle", en="plane angle", ru="плоский угол",
        dimension="1", unit="rad", everyday="Angle", recommended="mrad μrad ° ′ ″",
        where="gost table 3, table 5, table G.1 part I; ru879 annex 2 item 1, annex 3 item 4; "
        "by2007 annex 2, annex 4",
    ),
    QuantityEntry(
        "SolidAngle", en="solid angle", ru="телесный угол",
        dimension="1", unit="sr",
        where="gost table 3, table V.1, table G.1 part I; ru879 annex 2 item 2; by2007 annex 2",
    ),
    QuantityEntry(
        "RotationAngle", en="angle of rotation", ru="угол поворота",
        dimension="1", unit="rad",
        where="gost table V.1",
    ),
    QuantityEntry(
        "Area", en="area", ru="площадь",
        dimension="L²", unit="m²", recommended="km² dm² cm² mm²",
        where="gost table 2, table 5, table V.1, table G.1 part I; ru879 annex 2 item 3, annex 3 item 6; "
        "by2007 annex 4",
    ),
    QuantityEntry(
        "Volume", en="volume", ru="объем",
        dimension="L³", unit="m³", recommended="dm³ cm³ mm³ l hl dl cl ml",
        where="gost table 2, table 5, table G.1 part I; ru879 annex 2 item 4, annex 3 item 3; by2007 annex 4",
    ),
    QuantityEntry(
        "Capacity", en="capacity", ru="вместимость",
        dimension="L³", unit="m³", recommended="dm³ cm³ mm³ l hl dl cl ml",
        where="gost table 2, table 5, table G.1 part I; ru879 annex 3 item 3; by2007 annex 4",
    ),
    QuantityEntry(
        "Velocity", en="velocity", ru="скорость",
        dimension="L·T⁻¹", unit="m/s", everyday="Speed", recommended="km/h",
        where="gost table 2, table 7, table G.1 part I; ru879 annex 2 item 5, annex 3 item 11; by2007 annex 5",
    ),
    QuantityEntry(
        "Acceleration", en="acceleration", ru="ускорение",
        dimension="L·T⁻²", unit="m/s²",
        where="gost table 2, table 7, table G.1 part I; ru879 annex 2 item 6, annex 3 item 12; by2007 annex 5",
    ),
    QuantityEntry(
        "Frequency", en="frequency", ru="частота; частота периодического процесса",
        dimension="T⁻¹", unit="Hz", recommended="THz GHz MHz kHz",
        where="gost table 3, table G.1 part II, table G.1 part VII; ru879 annex 2 item 7; by2007 annex 2",
    ),
    QuantityEntry(
        "AngularVelocity", en="angular velocity", ru="угловая скорость",
        dimension="T⁻¹", unit="rad/s",
        where="gost table 4",
    ),
    QuantityEntry(
        "AngularAcceleration", en="angular acceleration", ru="угловое ускорение",
        dimension="T⁻²", unit="rad/s²",
        where="gost table 4",
    ),
    QuantityEntry(
        "RotationalFrequency", en="rotational frequency", ru="частота вращения",
        dimension="T⁻¹", unit="s⁻¹", recommended="min⁻¹",
        where="gost table 7, table G.1 part II; ru879 annex 3 item 13; by2007 annex 5",
    ),
    QuantityEntry(
        "LinearDensity", en="linear density", ru="линейная плотность",
        dimension="L⁻¹·M", unit="kg/m", recommended="mg/m g/km",
        where="gost table 7, table G.1 part III; ru879 annex 3 item 10; by2007 annex 5",
    ),
    QuantityEntry(
        "Density", en="density", ru="плотность; плотность массы",
        dimension="L⁻³·M", unit="kg/m³", recommended="Mg/m³ kg/dm³ g/cm³ t/m³ kg/l g/ml g/l",
        where="gost table 2, table G.1 part III; ru879 annex 2 item 9",
    ),
    QuantityEntry(
        "SpecificVolume", en="specific volume", ru="удельный объем",
        dimension="L³·M⁻¹", unit="m³/kg",
        where="gost table 2",
    ),
    QuantityEntry(
        "Momentum", en="momentum", ru="количество движения",
        dimension="L·M·T⁻¹", unit="kg·m/s",
        where="gost table G.1 part III",
    ),
    QuantityEntry(
        "AngularMomentum", en="angular momentum", ru="момент количества движения",
        dimension="L²·M·T⁻¹", unit="kg·m²/s",
        where="gost table G.1 part III",
    ),
    QuantityEntry(
        "MomentOfInertia", en="moment of inertia", ru="момент инерции; динамический момент инерции",
        dimension="L²·M", unit="kg·m²",
        where="gost table G.1 part III",
    ),
    QuantityEntry(
        "Force", en="force", ru="сила",
        dimension="L·M·T⁻²", unit="N", recommended="MN kN mN μN",
        where="gost table 3, table V.1, table G.1 part III; ru879 annex 2 item 8, annex 3 item 7; by2007 annex 2",
    ),
    QuantityEntry(
        "Weight", en="weight", ru="вес",
        dimension="L·M·T⁻²", unit="N", recommended="MN kN mN μN",
        where="gost table V.1, table G.1 part III",
    ),
    QuantityEntry(
        "Energy", en="energy", ru="энергия",
        dimension="L²·M·T⁻²", unit="J", recommended="TJ GJ MJ kJ mJ eV kW·h",
        where="gost table 3, table 5, table V.1, table G.1 part III, table G.1 part V; "
        "ru879 annex 2 item 11, annex 3 item 14; by2007 annex 2, annex 4",
    ),
    QuantityEntry(
        "Work", en="work", ru="работа",
        dimension="L²·M·T⁻²", unit="J", recommended="TJ GJ MJ kJ mJ",
        where="gost table 3, table V.1, table G.1 part III; ru879 annex 2 item 11; by2007 annex 2",
    ),
    QuantityEntry(
        "MomentOfForce", en="moment of force", ru="момент силы",
        dimension="L²·M·T⁻²", unit="N·m", everyday="Torque", recommended="MN·m kN·m mN·m μN·m",
        where="gost table 4, table G.1 part III; ru879 annex 2 item 29",
    ),
    QuantityEntry(
        "Pressure", en="pressure", ru="давление",
        dimension="L⁻¹·M·T⁻²", unit="Pa", recommended="GPa MPa kPa mPa μPa",
        where="gost table 3, table 7, table V.1, table G.1 part III; ru879 annex 2 item 10, annex 3 item 8; "
        "by2007 annex 2, annex 5",
    ),
    QuantityEntry(
        "MechanicalStress", en="mechanical stress", ru="напряжение (механическое)",
        dimension="L⁻¹·M·T⁻²", unit="Pa",
        where="gost table V.1",
    ),
    QuantityEntry(
        "NormalStress", en="normal stress", ru="нормальное напряжение",
        dimension="L⁻¹·M·T⁻²", unit="Pa", recommended="GPa MPa kPa",
        where="gost table G.1 part III",
    ),
    QuantityEntry(
        "ShearStress", en="shear stress", ru="касательное напряжение",
        dimension="L⁻¹·M·T⁻²", unit="Pa", recommended="GPa MPa kPa",
        where="gost table G.1 part III",
    ),
    QuantityEntry(
        "DynamicViscosity", en="dynamic viscosity", ru="динамическая вязкость",
        dimension="L⁻¹·M·T⁻¹", unit="Pa·s", recommended="mPa·s",
        where="gost table 4, table V.1, table G.1 part III",
    ),
    QuantityEntry(
        "KinematicViscosity", en="kinematic viscosity", ru="кинематическая вязкость",
        dimension="L²·T⁻¹", unit="m²/s", recommended="mm²/s",
        where="gost table V.1, table G.1 part III; ru879 annex 3 item 25",
    ),
    QuantityEntry(
        "SurfaceTension", en="surface tension", ru="поверхностное натяжение",
        dimension="M·T⁻²", unit="N/m", recommended="mN/m",
        where="gost table 4, table G.1 part III",
    ),
    QuantityEntry(
        "Power", en="power", ru="мощность",
        dimension="L²·M·T⁻³", unit="W", recommended="GW MW kW mW μW",
        where="gost table 3, table V.1, table G.1 part III; ru879 annex 2 item 13; by2007 annex 2",
    ),
    QuantityEntry(
        "SpecificEnergy", en="specific energy", ru="удельная энергия",
        dimension="L²·T⁻²", unit="J/kg",
        where="gost table 4",
    ),
    QuantityEntry(
        "EnergyFluxDensity", en="energy flux density", ru="поверхностная плотность потока энергии",
        dimension="M·T⁻³", unit="W/m²",
        where="gost table 4",
    ),
    QuantityEntry(
        "CelsiusTemperature", en="Celsius temperature", ru="температура Цельсия",
        dimension="Θ", unit="°C",
        where="gost table 3, table G.1 part IV; ru879 annex 2 item 22; by2007 annex 2",
    ),
    QuantityEntry(
        "TemperatureInterval", en="temperature interval", ru="температурный интервал",
        dimension="Θ", unit="K", recommended="°C",
        where="gost table G.1 part IV",
    ),
    QuantityEntry(
        "TemperatureCoefficient", en="temperature coefficient", ru="температурный коэффициент",
        dimension="Θ⁻¹", unit="K⁻¹",
        where="gost table G.1 part IV",
    ),
    QuantityEntry(
        "Heat", en="heat", ru="количество теплоты; теплота",
        dimension="L²·M·T⁻²", unit="J", recommended="TJ GJ MJ kJ mJ",
        where="gost table 3, table V.1, table G.1 part IV; ru879 annex 2 item 11, annex 3 item 26; by2007 annex 2",
    ),
    QuantityEntry(
        "ThermodynamicPotential", en="thermodynamic potential", ru="термодинамический потенциал",
        dimension="L²·M·T⁻²", unit="J",
        where="gost table V.1; ru879 annex 3 item 26",
    ),
    QuantityEntry(
        "InternalEnergy", en="internal energy", ru="внутренняя энергия",
        dimension="L²·M·T⁻²", unit="J",
        where="gost table V.1",
    ),
    QuantityEntry(
        "Enthalpy", en="enthalpy", ru="энтальпия",
        dimension="L²·M·T⁻²", unit="J",
        where="gost table V.1",
    ),
    QuantityEntry(
        "HelmholtzEnergy", en="Helmholtz energy", ru="изохорно-изотермический потенциал",
        dimension="L²·M·T⁻²", unit="J",
        where="gost table V.1",
    ),
    QuantityEntry(
        "HeatOfPhaseTransition", en="heat of phase transition", ru="теплота фазового превращения",
        dimension="L²·M·T⁻²", unit="J",
        where="gost table V.1",
    ),
    QuantityEntry(
        "HeatOfChemicalReaction", en="heat of chemical reaction", ru="теплота химической реакции",
        dimension="L²·M·T⁻²", unit="J",
        where="gost table V.1",
    ),
    QuantityEntry(
        "HeatFlowRate", en="heat flow rate", ru="тепловой поток; тепловая мощность",
        dimension="L²·M·T⁻³", unit="W", recommended="kW",
        where="gost table G.1 part IV; ru879 annex 3 item 27",
    ),
    QuantityEntry(
        "ThermalConductivity", en="thermal conductivity", ru="теплопроводность",
        dimension="L·M·T⁻³·Θ⁻¹", unit="W/(m·K)",
        where="gost table 4, table G.1 part IV",
    ),
    QuantityEntry(
        "HeatTransferCoefficient", en="heat transfer coefficient", ru="коэффициент теплопередачи",
        dimension="M·T⁻³·Θ⁻¹", unit="W/(m²·K)",
        where="gost table G.1 part IV",
    ),
    QuantityEntry(
        "HeatCapacity", en="heat capacity", ru="теплоемкость; теплоемкость системы",
        dimension="L²·M·T⁻²·Θ⁻¹", unit="J/K", recommended="kJ/K",
        where="gost table 4, table G.1 part IV; ru879 annex 2 item 12",
    ),
    QuantityEntry(
        "SpecificHeatCapacity", en="specific heat capacity", ru="удельная теплоемкость",
        dimension="L²·T⁻²·Θ⁻¹", unit="J/(kg·K)", recommended="kJ/(kg·K)",
        where="gost table 4, table G.1 part IV",
    ),
    QuantityEntry(
        "Entropy", en="entropy", ru="энтропия; энтропия системы",
        dimension="L²·M·T⁻²·Θ⁻¹", unit="J/K", recommended="kJ/K",
        where="gost table 4, table G.1 part IV",
    ),
    QuantityEntry(
        "SpecificEntropy", en="specific entropy", ru="удельная энтропия",
        dimension="L²·T⁻²·Θ⁻¹", unit="J/(kg·K)", recommended="kJ/(kg·K)",
        where="gost table 4, table G.1 part IV",
    ),
    QuantityEntry(
        "HeatPerUnitMass", en="heat per unit mass", ru="удельное количество теплоты",
        dimension="L²·T⁻²", unit="J/kg", recommended="MJ/kg kJ/kg",
        where="gost table G.1 part IV",
    ),
    QuantityEntry(
        "SpecificHeatOfPhaseTransition", en="specific heat of phase transition",
        ru="удельная теплота фазового превращения",
        dimension="L²·T⁻²", unit="J/kg", recommended="MJ/kg kJ/kg",
        where="gost table G.1 part IV",
    ),
    QuantityEntry(
        "ElectricCharge", en="electric charge", ru="электрический заряд; количество электричества",
        dimension="T·I", unit="C", everyday="Charge", recommended="kC μC nC pC A·h",
        where="gost table 3, table 5, table G.1 part V; ru879 annex 2 item 14, annex 3 item 17; "
        "by2007 annex 2, annex 4",
    ),
    QuantityEntry(
        "VolumeChargeDensity", en="volume charge density", ru="пространственная плотность электрического заряда",
        dimension="L⁻³·T·I", unit="C/m³", recommended="C/mm³ MC/m³ C/cm³ kC/m³ mC/m³ μC/m³",
        where="gost table 4, table G.1 part V",
    ),
    QuantityEntry(
        "SurfaceChargeDensity", en="surface charge density", ru="поверхностная плотность электрического заряда",
        dimension="L⁻²·T·I", unit="C/m²", recommended="MC/m² C/mm² C/cm² kC/m² mC/m² μC/m²",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "ElectricFieldStrength", en="electric field strength", ru="напряженность электрического поля",
        dimension="L·M·T⁻³·I⁻¹", unit="V/m", recommended="MV/m kV/m V/mm V/cm mV/m μV/m",
        where="gost table 4, table G.1 part V; ru879 annex 2 item 30",
    ),
    QuantityEntry(
        "Voltage", en="voltage", ru="электрическое напряжение",
        dimension="L²·M·T⁻³·I⁻¹", unit="V", recommended="MV kV mV μV nV",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 15; by2007 annex 2",
    ),
    QuantityEntry(
        "ElectricPotential", en="electric potential", ru="электрический потенциал",
        dimension="L²·M·T⁻³·I⁻¹", unit="V", recommended="MV kV mV μV nV",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 15; by2007 annex 2",
    ),
    QuantityEntry(
        "ElectricPotentialDifference", en="electric potential difference", ru="разность электрических потенциалов",
        dimension="L²·M·T⁻³·I⁻¹", unit="V", recommended="MV kV mV μV nV",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 15; by2007 annex 2",
    ),
    QuantityEntry(
        "ElectromotiveForce", en="electromotive force", ru="электродвижущая сила",
        dimension="L²·M·T⁻³·I⁻¹", unit="V", recommended="MV kV mV μV nV",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 15; by2007 annex 2",
    ),
    QuantityEntry(
        "ElectricDisplacement", en="electric displacement", ru="электрическое смещение",
        dimension="L⁻²·T·I", unit="C/m²", recommended="C/cm² kC/cm² mC/m² μC/m²",
        where="gost table 4, table G.1 part V",
    ),
    QuantityEntry(
        "ElectricFlux", en="electric flux", ru="поток электрического смещения",
        dimension="T·I", unit="C", recommended="MC kC mC",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Capacitance", en="capacitance", ru="электрическая емкость",
        dimension="L⁻²·M⁻¹·T⁴·I²", unit="F", recommended="mF μF nF pF fF aF",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 16; by2007 annex 2",
    ),
    QuantityEntry(
        "Permittivity", en="permittivity", ru="диэлектрическая проницаемость",
        dimension="L⁻³·M⁻¹·T⁴·I²", unit="F/m", recommended="pF/m",
        where="gost table 4, table G.1 part V",
    ),
    QuantityEntry(
        "ElectricConstant", en="electric constant", ru="электрическая постоянная",
        dimension="L⁻³·M⁻¹·T⁴·I²", unit="F/m", recommended="pF/m",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "ElectricPolarization", en="electric polarization", ru="поляризованность",
        dimension="L⁻²·T·I", unit="C/m²", recommended="C/cm² kC/m² mC/m² μC/m²",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "ElectricDipoleMoment", en="electric dipole moment", ru="электрический момент диполя",
        dimension="L·T·I", unit="C·m",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "ElectricCurrentDensity", en="electric current density", ru="плотность электрического тока",
        dimension="L⁻²·I", unit="A/m²", recommended="MA/m² A/mm² A/cm² kA/m²",
        where="gost table 2, table G.1 part V",
    ),
    QuantityEntry(
        "MagneticFieldStrength", en="magnetic field strength", ru="напряженность магнитного поля",
        dimension="L⁻¹·I", unit="A/m", recommended="kA/m A/mm A/cm",
        where="gost table 2, table V.1, table G.1 part V; ru879 annex 2 item 31",
    ),
    QuantityEntry(
        "LinearCurrentDensity", en="linear current density", ru="линейная плотность электрического тока",
        dimension="L⁻¹·I", unit="A/m", recommended="kA/m A/mm A/cm",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "MagnetomotiveForce", en="magnetomotive force", ru="магнитодвижущая сила",
        dimension="I", unit="A", recommended="kA mA",
        where="gost table V.1, table G.1 part V",
    ),
    QuantityEntry(
        "MagneticPotentialDifference", en="magnetic potential difference", ru="разность магнитных потенциалов",
        dimension="I", unit="A", recommended="kA mA",
        where="gost table V.1, table G.1 part V",
    ),
    QuantityEntry(
        "MagneticPotential", en="magnetic potential", ru="магнитный потенциал",
        dimension="I", unit="A", recommended="kA mA",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "MagneticFluxDensity", en="magnetic flux density", ru="магнитная индукция; плотность магнитного потока",
        dimension="M·T⁻²·I⁻¹", unit="T", recommended="mT μT nT",
        where="gost table 3, table V.1, table G.1 part V; ru879 annex 2 item 20; by2007 annex 2",
    ),
    QuantityEntry(
        "MagneticFlux", en="magnetic flux", ru="магнитный поток; поток магнитной индукции",
        dimension="L²·M·T⁻²·I⁻¹", unit="Wb", recommended="mWb",
        where="gost table 3, table V.1, table G.1 part V; ru879 annex 2 item 19; by2007 annex 2",
    ),
    QuantityEntry(
        "MagneticVectorPotential", en="magnetic vector potential", ru="магнитный векторный потенциал",
        dimension="L·M·T⁻²·I⁻¹", unit="T·m", recommended="kT·m",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Inductance", en="inductance", ru="индуктивность",
        dimension="L²·M·T⁻²·I⁻²", unit="H", recommended="kH mH μH nH pH",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 21; by2007 annex 2",
    ),
    QuantityEntry(
        "MutualInductance", en="mutual inductance", ru="взаимная индуктивность",
        dimension="L²·M·T⁻²·I⁻²", unit="H", recommended="kH mH μH nH pH",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 21; by2007 annex 2",
    ),
    QuantityEntry(
        "Permeability", en="permeability", ru="магнитная проницаемость",
        dimension="L·M·T⁻²·I⁻²", unit="H/m", recommended="μH/m nH/m",
        where="gost table 4, table G.1 part V",
    ),
    QuantityEntry(
        "MagneticConstant", en="magnetic constant", ru="магнитная постоянная",
        dimension="L·M·T⁻²·I⁻²", unit="H/m", recommended="μH/m nH/m",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "MagneticMoment", en="magnetic moment", ru="магнитный момент",
        dimension="L²·I", unit="A·m²",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Magnetization", en="magnetization", ru="намагниченность",
        dimension="L⁻¹·I", unit="A/m", recommended="kA/m A/mm",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "MagneticPolarization", en="magnetic polarization", ru="магнитная поляризация",
        dimension="M·T⁻²·I⁻¹", unit="T", recommended="mT",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Resistance", en="resistance", ru="электрическое сопротивление",
        dimension="L²·M·T⁻³·I⁻²", unit="Ω", recommended="TΩ GΩ MΩ kΩ mΩ μΩ",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 17; by2007 annex 2",
    ),
    QuantityEntry(
        "ActiveResistance", en="active resistance", ru="активное сопротивление",
        dimension="L²·M·T⁻³·I⁻²", unit="Ω", recommended="TΩ GΩ MΩ kΩ mΩ μΩ",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "ImpedanceModulus", en="impedance modulus", ru="модуль полного сопротивления",
        dimension="L²·M·T⁻³·I⁻²", unit="Ω", recommended="TΩ GΩ MΩ kΩ mΩ μΩ",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Reactance", en="reactance", ru="реактивное сопротивление",
        dimension="L²·M·T⁻³·I⁻²", unit="Ω", recommended="TΩ GΩ MΩ kΩ mΩ μΩ",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Conductance", en="conductance", ru="электрическая проводимость",
        dimension="L⁻²·M⁻¹·T³·I²", unit="S", recommended="kS mS μS nS pS",
        where="gost table 3, table G.1 part V; ru879 annex 2 item 18; by2007 annex 2",
    ),
    QuantityEntry(
        "ActiveConductance", en="active conductance", ru="активная проводимость",
        dimension="L⁻²·M⁻¹·T³·I²", unit="S", recommended="kS mS μS nS pS",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "AdmittanceModulus", en="admittance modulus", ru="модуль полной проводимости",
        dimension="L⁻²·M⁻¹·T³·I²", unit="S", recommended="kS mS μS nS pS",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Susceptance", en="susceptance", ru="реактивная проводимость",
        dimension="L⁻²·M⁻¹·T³·I²", unit="S", recommended="kS mS μS",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "PhaseDifference", en="phase difference", ru="разность фаз; фазовый сдвиг; угол сдвига фаз",
        dimension="1", unit="rad", recommended="mrad μrad °",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Resistivity", en="resistivity", ru="удельное электрическое сопротивление",
        dimension="L³·M·T⁻³·I⁻²", unit="Ω·m", recommended="GΩ·m MΩ·m kΩ·m Ω·cm mΩ·m μΩ·m nΩ·m",
        where="gost table V.1, table G.1 part V",
    ),
    QuantityEntry(
        "Conductivity", en="conductivity", ru="удельная электрическая проводимость",
        dimension="L⁻³·M⁻¹·T³·I²", unit="S/m", recommended="MS/m kS/m",
        where="gost table G.1 part V; ru879 annex 2 item 32",
    ),
    QuantityEntry(
        "Reluctance", en="reluctance", ru="магнитное сопротивление",
        dimension="L⁻²·M⁻¹·T²·I²", unit="H⁻¹",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "Permeance", en="permeance", ru="магнитная проводимость",
        dimension="L²·M·T⁻²·I⁻²", unit="H",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "ActivePower", en="active power", ru="активная мощность",
        dimension="L²·M·T⁻³", unit="W", recommended="TW GW MW kW mW μW nW",
        where="gost table G.1 part V",
    ),
    QuantityEntry(
        "ApparentPower", en="apparent power", ru="полная мощность",
        dimension="L²·M·T⁻³", unit="W", recommended="V·A",
        where="gost table 5, table G.1 part V; ru879 annex 3 item 15; by2007 annex 4",
    ),
    QuantityEntry(
        "ReactivePower", en="reactive power", ru="реактивная мощность",
        dimension="L²·M·T⁻³", unit="W", recommended="var",
        where="gost table 5, table G.1 part V; ru879 annex 3 item 16; by2007 annex 4",
    ),
    QuantityEntry(
        "Wavelength", en="wavelength", ru="длина волны",
        dimension="L", unit="m", recommended="mm μm nm pm",
        where="gost table G.1 part VI, table G.1 part VII",
    ),
    QuantityEntry(
        "Wavenumber", en="wavenumber", ru="волновое число",
        dimension="L⁻¹", unit="m⁻¹", recommended="cm⁻¹",
        where="gost table 2, table G.1 part VI",
    ),
    QuantityEntry(
        "OpticalPower", en="optical power", ru="оптическая сила",
        dimension="L⁻¹", unit="m⁻¹",
        where="gost table 5; ru879 annex 3 item 9; by2007 annex 4",
    ),
    QuantityEntry(
        "RadiantEnergy", en="radiant energy", ru="энергия излучения",
        dimension="L²·M·T⁻²", unit="J",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "RadiantFlux", en="radiant flux", ru="поток излучения; мощность излучения",
        dimension="L²·M·T⁻³", unit="W",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "RadiantIntensity", en="radiant intensity", ru="сила излучения",
        dimension="L²·M·T⁻³", unit="W/sr",
        where="gost table 4, table G.1 part VI",
    ),
    QuantityEntry(
        "SpectralRadiantIntensity", en="spectral radiant intensity", ru="спектральная плотность силы излучения",
        dimension="L·M·T⁻³", unit="W/(sr·m)",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "Radiance", en="radiance", ru="энергетическая яркость",
        dimension="M·T⁻³", unit="W/(sr·m²)",
        where="gost table 4, table G.1 part VI",
    ),
    QuantityEntry(
        "SpectralRadiance", en="spectral radiance", ru="спектральная плотность энергетической яркости",
        dimension="L⁻¹·M·T⁻³", unit="W/(sr·m³)",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "Irradiance", en="irradiance", ru="облученность; энергетическая освещенность",
        dimension="M·T⁻³", unit="W/m²",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "SpectralIrradiance", en="spectral irradiance",
        ru="спектральная плотность облученности; спектральная плотность энергетической освещенности",
        dimension="L⁻¹·M·T⁻³", unit="W/m³",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "RadiantExitance", en="radiant exitance", ru="энергетическая светимость",
        dimension="M·T⁻³", unit="W/m²",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "LuminousFlux", en="luminous flux", ru="световой поток",
        dimension="J", unit="lm",
        where="gost table 3, table G.1 part VI; ru879 annex 2 item 23; by2007 annex 2",
    ),
    QuantityEntry(
        "LuminousEnergy", en="luminous energy", ru="световая энергия",
        dimension="T·J", unit="lm·s", recommended="lm·h",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "Luminance", en="luminance", ru="яркость",
        dimension="L⁻²·J", unit="cd/m²",
        where="gost table 2, table V.1, table G.1 part VI",
    ),
    QuantityEntry(
        "LuminousExitance", en="luminous exitance", ru="светимость",
        dimension="L⁻²·J", unit="lm/m²",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "Illuminance", en="illuminance", ru="освещенность",
        dimension="L⁻²·J", unit="lx",
        where="gost table 3, table G.1 part VI; ru879 annex 2 item 24; by2007 annex 2",
    ),
    QuantityEntry(
        "LuminousExposure", en="luminous exposure", ru="световая экспозиция",
        dimension="L⁻²·T·J", unit="lx·s",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "LuminousEfficacy", en="luminous efficacy", ru="световая эффективность",
        dimension="L⁻²·M⁻¹·T³·J", unit="lm/W",
        where="gost table G.1 part VI",
    ),
    QuantityEntry(
        "Period", en="period", ru="период",
        dimension="T", unit="s", recommended="ms μs",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "SoundPressure", en="sound pressure", ru="звуковое давление",
        dimension="L⁻¹·M·T⁻²", unit="Pa", recommended="mPa μPa",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "ParticleVelocity", en="particle velocity", ru="скорость колебания частицы",
        dimension="L·T⁻¹", unit="m/s", recommended="mm/s",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "VolumeVelocity", en="volume velocity", ru="объемная скорость",
        dimension="L³·T⁻¹", unit="m³/s",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "SpeedOfSound", en="speed of sound", ru="скорость звука",
        dimension="L·T⁻¹", unit="m/s",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "SoundPower", en="sound power", ru="звуковая мощность; поток звуковой энергии",
        dimension="L²·M·T⁻³", unit="W", recommended="kW mW μW pW",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "SoundIntensity", en="sound intensity", ru="интенсивность звука",
        dimension="M·T⁻³", unit="W/m²", recommended="mW/m² μW/m² pW/m²",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "SpecificAcousticImpedance", en="specific acoustic impedance", ru="удельное акустическое сопротивление",
        dimension="L⁻²·M·T⁻¹", unit="Pa·s/m",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "AcousticImpedance", en="acoustic impedance", ru="акустическое сопротивление",
        dimension="L⁻⁴·M·T⁻¹", unit="Pa·s/m³",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "MechanicalImpedance", en="mechanical impedance", ru="механическое сопротивление",
        dimension="M·T⁻¹", unit="N·s/m",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "EquivalentAbsorptionArea", en="equivalent absorption area",
        ru="эквивалентная площадь поглощения поверхностью или предметом",
        dimension="L²", unit="m²",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "ReverberationTime", en="reverberation time", ru="время реверберации",
        dimension="T", unit="s",
        where="gost table G.1 part VII",
    ),
    QuantityEntry(
        "MolarMass", en="molar mass", ru="молярная масса",
        dimension="M·N⁻¹", unit="kg/mol", recommended="g/mol",
        where="gost table G.1 part VIII",
    ),
    QuantityEntry(
        "MolarVolume", en="molar volume", ru="молярный объем",
        dimension="L³·N⁻¹", unit="m³/mol", recommended="dm³/mol cm³/mol l/mol",
        where="gost table G.1 part VIII",
    ),
    QuantityEntry(
        "MolarInternalEnergy", en="molar internal energy", ru="молярная внутренняя энергия",
        dimension="L²·M·T⁻²·N⁻¹", unit="J/mol", recommended="kJ/mol",
        where="gost table 4, table G.1 part VIII",
    ),
    QuantityEntry(
        "MolarEnthalpy", en="molar enthalpy", ru="молярная энтальпия",
        dimension="L²·M·T⁻²·N⁻¹", unit="J/mol", recommended="kJ/mol",
        where="gost table G.1 part VIII",
    ),
    QuantityEntry(
        "ChemicalPotential", en="chemical potential", ru="химический потенциал",
        dimension="L²·M·T⁻²·N⁻¹", unit="J/mol", recommended="kJ/mol",
        where="gost table G.1 part VIII",
    ),
    QuantityEntry(
        "MolarHeatCapacity", en="molar heat capacity", ru="молярная теплоемкость",
        dimension="L²·M·T⁻²·Θ⁻¹·N⁻¹", unit="J/(mol·K)",
        where="gost table 4, table G.1 part VIII",
    ),
    QuantityEntry(
        "MolarEntropy", en="molar entropy", ru="молярная энтропия",
        dimension="L²·M·T⁻²·Θ⁻¹·N⁻¹", unit="J/(mol·K)",
        where="gost table 4, table G.1 part VIII",
    ),
    QuantityEntry(
        "MolarConcentration", en="molar concentration", ru="молярная концентрация компонента",
        dimension="L⁻³·N", unit="mol/m³", recommended="mol/dm³ kmol/m³ mol/l",
        where="gost table 2, table G.1 part VIII",
    ),
    QuantityEntry(
        "SpecificAdsorption", en="specific adsorption", ru="удельная адсорбция",
        dimension="M⁻¹·N", unit="mol/kg", recommended="mmol/kg",
        where="gost table G.1 part VIII",
    ),
    QuantityEntry(
        "MassConcentration", en="mass concentration", ru="массовая концентрация компонента",
        dimension="L⁻³·M", unit="kg/m³", recommended="mg/m³ mg/dm³ mg/l",
        where="gost table G.1 part VIII",
    ),
    QuantityEntry(
        "CatalyticActivity", en="catalytic activity", ru="активность катализатора",
        dimension="T⁻¹·N", unit="kat",
        where="gost table 3; ru879 annex 2 item 28; by2007 annex 2",
    ),
    QuantityEntry(
        "Activity", en="activity of a radionuclide",
        ru="активность радионуклида; активность нуклида в радиоактивном источнике",
        dimension="T⁻¹", unit="Bq", recommended="EBq PBq TBq GBq MBq kBq",
        where="gost table 3, table V.1, table G.1 part IX; ru879 annex 2 item 25, annex 3 item 24; by2007 annex 2",
    ),
    QuantityEntry(
        "AbsorbedDose", en="absorbed dose", ru="поглощенная доза ионизирующего излучения; поглощенная доза",
        dimension="L²·T⁻²", unit="Gy", recommended="TGy GGy MGy kGy mGy μGy",
        where="gost table 3, table V.1, table G.1 part IX; ru879 annex 2 item 26, annex 3 item 22; by2007 annex 2",
    ),
    QuantityEntry(
        "Kerma", en="kerma", ru="керма",
        dimension="L²·T⁻²", unit="Gy", recommended="TGy GGy MGy kGy mGy μGy",
        where="gost table 3, table V.1, table G.1 part IX; ru879 annex 2 item 26; by2007 annex 2",
    ),
    QuantityEntry(
        "EquivalentDose", en="equivalent dose", ru="эквивалентная доза ионизирующего излучения",
        dimension="L²·T⁻²", unit="Sv", recommended="mSv",
        where="gost table 3, table V.1, table G.1 part IX; ru879 annex 2 item 27, annex 3 item 21; by2007 annex 2",
    ),
    QuantityEntry(
        "EffectiveDose", en="effective dose", ru="эффективная доза ионизирующего излучения",
        dimension="L²·T⁻²", unit="Sv", recommended="mSv",
        where="gost table 3, table V.1, table G.1 part IX; ru879 annex 2 item 27, annex 3 item 21; by2007 annex 2",
    ),
    QuantityEntry(
        "AbsorbedDoseRate", en="absorbed dose rate", ru="мощность поглощенной дозы",
        dimension="L²·T⁻³", unit="Gy/s",
        where="gost table 4",
    ),
    QuantityEntry(
        "Exposure", en="exposure",
        ru="экспозиционная доза фотонного излучения; экспозиционная доза гамма- и рентгеновского излучения",
        dimension="M⁻¹·T·I", unit="C/kg",
        where="gost table 4, table V.1; ru879 annex 3 item 20",
    ),
    QuantityEntry(
        "ExposureRate", en="exposure rate", ru="мощность экспозиционной дозы",
        dimension="M⁻¹·I", unit="A/kg",
        where="ru879 annex 3 item 23",
    ),
    QuantityEntry(
        "Information", en="amount of information", ru="количество информации",
        dimension="1", unit="bit",
        where="gost table A.1; ru879 annex 3 item 18; by2007 annex 7",
    ),
    QuantityEntry(
        "InformationRate", en="information rate", ru="скорость передачи информации",
        dimension="T⁻¹", unit="bit/s",
        where="ru879 annex 3 item 19",
    ),
    QuantityEntry(
        "Efficiency", en="efficiency", ru="коэффициент полезного действия; КПД",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "RelativeElongation", en="relative elongation", ru="относительное удлинение",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "RelativeDensity", en="relative density", ru="относительная плотность",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "Strain", en="strain", ru="деформация",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "RelativePermittivity", en="relative permittivity", ru="относительная диэлектрическая проницаемость",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "RelativePermeability", en="relative permeability", ru="относительная магнитная проницаемость",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "MagneticSusceptibility", en="magnetic susceptibility", ru="магнитная восприимчивость",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "MassFraction", en="mass fraction", ru="массовая доля компонента",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    QuantityEntry(
        "MoleFraction", en="mole fraction", ru="молярная доля компонента",
        dimension="1", unit="1",
        where="gost table 6; ru879 annex 4 item 1; by2007 annex 6",
    ),
    # Outside the documents.
    QuantityEntry(
        "MassFlowRate", en="mass flow rate", ru="массовый расход",
        dimension="M·T⁻¹", unit="kg/s", where="",
    ),
    QuantityEntry(
        "VolumeFlowRate", en="volume flow rate", ru="объемный расход",
        dimension="L³·T⁻¹", unit="m³/s", where="",
    ),
    QuantityEntry(
        "SecondMomentOfArea", en="second moment of area", ru="момент инерции сечения",
        dimension="L⁴", unit="m⁴", where="",
    ),
    QuantityEntry(
        "ThermalResistance", en="thermal resistance", ru="термическое сопротивление",
        dimension="L⁻²·M⁻¹·T³·Θ", unit="K/W", where="",
    ),
    QuantityEntry(
        "Stress", en="stress", ru="напряжение (механическое)",
        dimension="L⁻¹·M·T⁻²", unit="Pa", where="",
    ),
    QuantityEntry(
        "ElasticModulus", en="modulus of elasticity", ru="модуль упругости",
        dimension="L⁻¹·M·T⁻²", unit="Pa", where="",
    ),
    QuantityEntry(
        "Compressibility", en="compressibility", ru="сжимаемость",
        dimension="L·M⁻¹·T²", unit="Pa⁻¹", where="",
    ),
    QuantityEntry(
        "Stiffness", en="stiffness", ru="жесткость",
        dimension="M·T⁻²", unit="N/m", where="",
    ),
    QuantityEntry(
        "ForcePerLength", en="force per length", ru="погонная нагрузка",
        dimension="M·T⁻²", unit="N/m", where="",
    ),
    QuantityEntry(
        "SectionModulus", en="section modulus", ru="момент сопротивления сечения",
        dimension="L³", unit="m³", where="",
    ),
    QuantityEntry(
        "FlexuralRigidity", en="flexural rigidity", ru="изгибная жесткость",
        dimension="L³·M·T⁻²", unit="N·m²", where="",
    ),
    QuantityEntry(
        "Impulse", en="impulse", ru="импульс силы",
        dimension="L·M·T⁻¹", unit="N·s", where="",
    ),
    QuantityEntry(
        "GravitationalParameter", en="gravitational parameter", ru="гравитационный параметр",
        dimension="L³·T⁻²", unit="m³/s²", where="",
    ),
    QuantityEntry(
        "Impedance", en="impedance", ru="полное сопротивление",
        dimension="L²·M·T⁻³·I⁻²", unit="Ω", where="",
    ),
    QuantityEntry(
        "Mobility", en="mobility", ru="подвижность",
        dimension="M⁻¹·T²·I", unit="m²/(V·s)", where="",
    ),
    QuantityEntry(
        "HeatFlux", en="heat flux", ru="плотность теплового потока",
        dimension="M·T⁻³", unit="W/m²", where="",
    ),
    QuantityEntry(
        "MassFlux", en="mass flux", ru="плотность потока массы",
        dimension="L⁻²·M·T⁻¹", unit="kg/(m²·s)", where="",
    ),
    QuantityEntry(
        "Diffusivity", en="diffusivity", ru="коэффициент диффузии",
        dimension="L²·T⁻¹", unit="m²/s", where="",
    ),
    QuantityEntry(
        "MolarEnergy", en="molar energy", ru="молярная энергия",
        dimension="L²·M·T⁻²·N⁻¹", unit="J/mol", where="",
    ),
    QuantityEntry(
        "Molality", en="molality", ru="моляльность",
        dimension="M⁻¹·N", unit="mol/kg", where="",
    ),
    QuantityEntry(
        "MolarFlowRate", en="molar flow rate", ru="молярный расход",
        dimension="T⁻¹·N", unit="mol/s", where="",
    ),
    QuantityEntry(
        "ReactionRate", en="rate of reaction", ru="скорость реакции",
        dimension="L⁻³·T⁻¹·N", unit="mol/(m³·s)", where="",
    ),
    QuantityEntry(
        "RateConstant", en="first-order rate constant", ru="константа скорости первого порядка",
        dimension="T⁻¹", unit="s⁻¹", where="",
    ),
    QuantityEntry(
        "DecayConstant", en="decay constant", ru="постоянная распада",
        dimension="T⁻¹", unit="s⁻¹", where="",
    ),
    QuantityEntry(
        "CountRate", en="count rate", ru="скорость счета",
        dimension="T⁻¹", unit="s⁻¹", where="",
    ),
    QuantityEntry(
        "SpecificActivity", en="specific activity", ru="удельная активность",
        dimension="M⁻¹·T⁻¹", unit="kg⁻¹·s⁻¹", where="",
    ),
    QuantityEntry(
        "EquivalentDoseRate", en="equivalent dose rate", ru="мощность эквивалентной дозы",
        dimension="L²·T⁻³", unit="Sv/s", where="",
    ),
    QuantityEntry(
        "NumberDensity", en="number density", ru="концентрация частиц",
        dimension="L⁻³", unit="m⁻³", where="",
    ),
    QuantityEntry(
        "Fluence", en="fluence", ru="флюенс",
        dimension="L⁻²", unit="m⁻²", where="",
    ),
    QuantityEntry(
        "SpectralFluxDensity", en="spectral flux density", ru="спектральная плотность потока",
        dimension="M·T⁻²", unit="W/(m²·Hz)", where="",
    ),
    QuantityEntry(
        "AngularFrequency", en="angular frequency", ru="угловая частота",
        dimension="T⁻¹", unit="rad/s", where="",
    ),
    QuantityEntry(
        "Luminosity", en="luminosity", ru="светимость (звезды)",
        dimension="L²·M·T⁻³", unit="W", where="",
    ),
)
# fmt: on
