"""Heat lost from an insulated steam pipe, and the insulation that makes it safe to touch."""

from dataclasses import dataclass
from math import pi

from dimtypes import (
    CelsiusTemperature,
    HeatTransferCoefficient,
    Length,
    Power,
    ThermalConductivity,
    ThermalResistance,
)
from dimtypes.constants import sigma
from dimtypes.math import log
from dimtypes.units import K, W, d, degC, kWh, m, mm

STEAM = 180 * degC
ROOM = 20 * degC
LENGTH = 25 * m
BORE_RADIUS = 51 * mm
INSIDE_FILM = 5000 * W / (m**2 * K)
OUTSIDE_FILM = 6 * W / (m**2 * K)
EMISSIVITY = 0.9


@dataclass
class Layer:
    thickness: Length
    conductivity: ThermalConductivity


def shell(inner: Length, layer: Layer) -> ThermalResistance:
    return log((inner + layer.thickness) / inner) / (2 * pi * layer.conductivity * LENGTH)


def film(radius: Length, coefficient: HeatTransferCoefficient) -> ThermalResistance:
    return 1 / (coefficient * 2 * pi * radius * LENGTH)


def radiation(surface: CelsiusTemperature) -> HeatTransferCoefficient:
    hot, cold = surface.to(K), ROOM.to(K)
    return EMISSIVITY * sigma * (hot**2 + cold**2) * (hot + cold)


def loss_and_surface(layers: list[Layer]) -> tuple[Power, CelsiusTemperature]:
    radius, wall = BORE_RADIUS, film(BORE_RADIUS, INSIDE_FILM)
    for layer in layers:
        wall += shell(radius, layer)
        radius += layer.thickness
    loss, surface = 0 * W, ROOM
    for _ in range(20):  # Radiation depends on the surface temperature, which depends on the loss.
        outside = film(radius, OUTSIDE_FILM + radiation(surface))
        loss = (STEAM - ROOM) / (wall + outside)
        surface = ROOM + loss * outside
    return loss, surface


def main() -> None:
    steel = Layer(6 * mm, 45 * W / (m * K))
    for thickness in (0 * mm, 20 * mm, 50 * mm):
        loss, surface = loss_and_surface([steel, Layer(thickness, 0.045 * W / (m * K))])
        verdict = "safe" if surface < 45 * degC else "too hot"
        print(f"{thickness} of wool: {(loss * (1 * d)).to(kWh):.0f} a day, surface at {surface:.0f}, {verdict}")


if __name__ == "__main__":
    main()
