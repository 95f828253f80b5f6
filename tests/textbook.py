"""Textbook formulas, for the tests that mutate them. Dimensions are this file's own, not the catalogue's."""

import ast
import re

from tests.formulas import Formula, dimension

# Each symbol's dimension, as a formula in the seven base dimensions and the symbols above it.
SYMBOLS = """
    x y r d wavelength: L         m m2: M                t period: T             i: I
    temperature cold: Th          n: N                   intensity: J            angle gamma efficiency: 1
    area: L**2                    volume: L**3           v u c: L/T              a g: L/T**2
    f omega: 1/T                  force: M*a             p young: force/area     energy work: force*L
    power: energy/T               rho: M/volume          momentum: M*v           k tension: force/L
    inertia: M*area               h action: energy*T     G: force*area/M**2      mu: p*T
    nu diffusivity: area/T        flow: volume/T         R: energy/N/Th          kB entropy: energy/Th
    molar_mass: M/N               cp: energy/M/Th        conductivity: power/L/Th
    transfer: power/area/Th       sigma: power/area/Th**4                        expansion: 1/Th
    q e: I*T                      voltage: power/I       resistance: voltage/I   capacitance: q/voltage
    inductance: resistance*T      field: voltage/L       B: field/v              eps0: capacitance/L
    mu0: inductance/L             resistivity: resistance*L                      density: 1/volume
    faraday: q/N                  concentration: N/volume                        illuminance: J/area
    flux: power/area              optical_power: 1/L
"""
FORMULAS = """
    x = y + u*t + a*t**2/2
    v = sqrt(u**2 + 2*a*x)
    x = v**2*sin(2*angle)/g
    t = sqrt(2*y/g)
    force = m*v**2/r
    force = m*g*(sin(angle) - efficiency*cos(angle))
    a = (m - m2)*g/(m + m2)
    energy = m*v**2/2 + m*g*y
    energy = inertia*omega**2/2
    energy = k*x**2/2
    power = force*v*cos(angle)
    v = (m*u + m2*c)/(m + m2)
    period = 2*pi*sqrt(d/g)
    period = 2*pi*sqrt(inertia/(m*g*d))
    x = y*exp(-t/period)*cos(omega*t + angle)
    x = force/(m*sqrt((omega**2 - f**2)**2 + (2*omega/period)**2))
    v = u*log(m/m2) - g*t
    force = G*m*m2/r**2
    v = sqrt(2*G*m/r)
    period = 2*pi*sqrt(r**3/(G*(m + m2)))
    v = sqrt(G*m*(2/r - 1/d))
    r = 2*G*m/c**2
    y = force*d**3/(3*young*pi*r**4/4)
    force = pi**2*young*(pi*r**4/4)/d**2
    v = sqrt(young/rho)
    p = young + rho*g*y + rho*v**2/2
    gamma = rho*v*d/mu
    force = 6*pi*mu*r*v
    flow = pi*r**4*p/(8*mu*d)
    force = efficiency*rho*v**2*area/2
    y = 2*tension*cos(angle)/(rho*g*r)
    v = sqrt(g*wavelength/(2*pi)*tanh(2*pi*d/wavelength))
    y = 5*sqrt(nu*x/v)
    r = (nu**3*t/v**2)**(1/4)
    r = (energy*t**2/rho)**(1/5)
    p = n*R*temperature/volume
    work = n*R*temperature*log(volume/(area*d))
    efficiency = 1 - cold/temperature
    v = sqrt(gamma*R*temperature/molar_mass)
    v = sqrt(3*kB*temperature/m)
    p = young*exp(-molar_mass*g*y/(R*temperature))
    entropy = m*cp*log(temperature/cold)
    power = conductivity*area*(temperature - cold)/d
    power = 2*pi*conductivity*x*(temperature - cold)/log(r/d)
    power = efficiency*sigma*area*(temperature**4 - cold**4)
    transfer = 0.023*(rho*v*d/mu)**0.8*(mu*cp/conductivity)**0.4*conductivity/d
    gamma = g*expansion*(temperature - cold)*d**3/nu**2
    diffusivity = conductivity/(rho*cp)
    diffusivity = kB*temperature/(6*pi*mu*r)
    wavelength = kB*temperature/(sqrt(2)*pi*d**2*p)
    p = concentration*R*temperature
    voltage = R*temperature/faraday*log(concentration*volume/n)
    m = molar_mass*i*t/faraday
    force = q*e/(4*pi*eps0*r**2)
    capacitance = eps0*area/d
    energy = capacitance*voltage**2/2 + inductance*i**2/2
    resistance = resistivity*d/area*(1 + expansion*(temperature - cold))
    i = voltage/resistance*exp(-t/(resistance*capacitance))
    i = voltage/sqrt(resistance**2 + (omega*inductance - 1/(omega*capacitance))**2)
    f = 1/(2*pi*sqrt(inductance*capacitance))
    force = q*(field + v*B*sin(angle))
    B = mu0*i/(2*pi*r)
    r = m*v/(q*B)
    voltage = B*area*omega*sin(omega*t)
    d = sqrt(2*resistivity/(omega*mu0))
    c = 1/sqrt(eps0*mu0)
    flux = field*B/mu0
    omega = sqrt(density*e**2/(eps0*m))
    voltage = sqrt(4*kB*temperature*resistance*f)
    optical_power = (gamma - 1)*(1/r + 1/d)
    angle = arcsin(wavelength/(2*d))
    illuminance = intensity*cos(angle)/r**2
    energy = h*f - work
    energy = sqrt((momentum*c)**2 + (m*c**2)**2)
    t = period/sqrt(1 - v**2/c**2)
    wavelength = h/(m*c)*(1 - cos(angle))
    wavelength = h/sqrt(2*m*e*voltage)
    r = eps0*h**2/(pi*m*e**2)
    energy = h**2/(8*m*d**2)
    sigma = 2*pi**5*kB**4/(15*h**3*c**2)
"""


def _dimensions():
    bases = ("L", "M", "T", "I", "Th", "N", "J")
    known = {base: tuple(int(base == other) for other in bases) for base in bases}
    for names, definition in re.findall(r"(\w[\w ]*): (\S+)", SYMBOLS):
        known |= dict.fromkeys(names.split(), dimension(ast.parse(definition, mode="eval").body, known))
    return known


def formulas():
    known = _dimensions()
    for line in FORMULAS.strip().splitlines():
        result, text = line.strip().split(" = ")
        names = dict.fromkeys(name for name in re.findall(r"\b[A-Za-z]\w*\b(?!\()", text) if name != "pi")
        tree = ast.parse(text, mode="eval").body
        yield Formula(line.strip(), tree, {name: known[name] for name in names}, known[result])
