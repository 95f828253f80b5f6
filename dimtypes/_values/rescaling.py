"""What each operation does to units. It is worked out once for a pair of scales, then cached on the left one."""

from fractions import Fraction
from typing import Any, Final

from dimtypes._algebra import kinds
from dimtypes._algebra.dimension import ONE
from dimtypes._algebra.exponents import exact_exponent
from dimtypes._algebra.factor import Factor
from dimtypes._algebra.powers import collect, raise_all
from dimtypes._rules import wording
from dimtypes._values.interned_units import PURE, InternedUnit, coherent, remember, spelled
from dimtypes._values.prefixed_units import inside_compound
from dimtypes._values.value_types import value_type_of


class Rescaling:
    """The scale of a result, and the factor that brings a value into it."""

    __slots__ = ("over", "times", "unit")

    def __init__(self, unit: InternedUnit, times: float = 1.0, over: float = 1.0) -> None:
        self.unit: Final = unit
        self.times: Final = times
        self.over: Final = over

    def apply(self, value: Any) -> Any:
        if self.times == self.over:
            return value
        if type(value) is float:
            return value * self.times / self.over
        return value_type_of(value).rescale(value, self.times, self.over)


def product(left: InternedUnit, right: InternedUnit) -> Rescaling:
    """A product of quantities is in coherent SI (GOST 8.417, G.4). The step applies to the product of the values."""
    return left.products.get(right) or remember(
        left.products,
        right,
        _step(coherent(left.dimension * right.dimension, _product_kind(left, right)), left.factor * right.factor),
    )


def quotient(top: InternedUnit, bottom: InternedUnit) -> Rescaling:
    return top.quotients.get(bottom) or remember(
        top.quotients,
        bottom,
        _step(coherent(top.dimension / bottom.dimension, _quotient_kind(top, bottom)), top.factor / bottom.factor),
    )


def power(base: InternedUnit, exponent: float | Fraction) -> Rescaling:
    """The step applies to the base, before it is raised."""
    step = base.powers.get(exponent)
    if step is not None:
        return step
    times, over, _ = base.to_si
    if base.dimension == ONE:  # It takes any exponent, and they would flood the cache.
        return Rescaling(PURE, times, over)
    return remember(base.powers, exponent, Rescaling(coherent(base.dimension ** exact_exponent(exponent)), times, over))


def addition(left: InternedUnit, right: InternedUnit, template: str = wording.ADD) -> Rescaling | None:
    """The step applies to the right value. There is none if the left value must first change its unit too."""
    step = left.sums.get(right)
    if step is None:
        require_fit(left, right, template)
        result = left.with_kind(kinds.of_sum(left.kind, right.kind))
        if result.factor == left.factor:
            step = remember(left.sums, right, _step(result, right.factor / left.factor))
    return step


def conversion(source: InternedUnit, target: InternedUnit, template: str = wording.CONVERT) -> Rescaling:
    """A target with no kind, such as N·m, leaves the value the kind that it had."""
    step = source.conversions.get(target)
    if step is None:
        require_fit(source, target, template)
        result = target.with_kind(target.kind or source.kind)
        result = result if result.factor == target.factor else target
        step = remember(source.conversions, target, _step(result, source.factor / target.factor))
    return step


def comparison(left: InternedUnit, right: InternedUnit) -> Rescaling | None:
    """The step brings the right value to the left unit. There is none for units so extreme that it could overflow."""
    step = left.comparisons.get(right)
    if step is None:
        require_fit(left, right, wording.COMPARE)
        if all(1e-100 < times / over < 1e100 for times, over, _ in (left.to_si, right.to_si)):
            step = remember(left.comparisons, right, _step(left, right.factor / left.factor))
    return step


def compound_product(left: InternedUnit, right: InternedUnit) -> InternedUnit:
    """Multiplying by a unit joins the symbols and leaves the value alone."""
    step = left.compound_products.get(right)
    if step is None:
        terms = collect(inside_compound(left.terms) + inside_compound(right.terms))
        step = remember(left.compound_products, right, Rescaling(spelled(terms, _product_kind(left, right))))
    return step.unit


def compound_quotient(top: InternedUnit, bottom: InternedUnit) -> InternedUnit:
    step = top.compound_quotients.get(bottom)
    if step is None:
        terms = inside_compound(top.terms + raise_all(bottom.terms, -1))
        step = remember(top.compound_quotients, bottom, Rescaling(spelled(terms, _quotient_kind(top, bottom))))
    return step.unit


def compound_power(base: InternedUnit, exponent: float | Fraction) -> InternedUnit:
    step = base.compound_powers.get(exponent)
    if step is None:
        terms = raise_all(inside_compound(base.terms), exact_exponent(exponent))
        step = remember(base.compound_powers, exponent, Rescaling(spelled(terms, None)))
    return step.unit


def require_fit(left: InternedUnit, right: InternedUnit, template: str) -> None:
    if not left.fits(right):
        raise wording.mismatch(template, left.side, right.side).error()


def _step(unit: InternedUnit, factor: Factor) -> Rescaling:
    times, over, _ = factor.multiplier()
    return Rescaling(unit, times, over)


def _product_kind(left: InternedUnit, right: InternedUnit) -> kinds.Kind:
    return kinds.of_product(left.dimension, left.kind, right.dimension, right.kind)


def _quotient_kind(top: InternedUnit, bottom: InternedUnit) -> kinds.Kind:
    return kinds.of_quotient(top.kind, bottom.dimension, bottom.kind)
