"""How a row of the NumPy table is written and read. The runtime and the plugin share this, so it imports no NumPy.

A row is a signature: `y:A x:B dx:ΔB axis -> A*B`. The parameters are NumPy's own, in order; those after `*` are
keywords. Arguments with one letter share a dimension, and are brought to one unit. `ΔA` is a difference of two values
of A, which matters for Celsius temperatures. `[A]` is a sequence of them. A parameter with no role is an option, and
takes no quantity.

A condition on an option is its name, which holds if it is true, or `name=0`.
"""

from enum import Enum
from fractions import Fraction
from typing import Final, Literal, NamedTuple, TypeAlias

from dimtypes._algebra.exponents import Exponent, tidy
from dimtypes._rules import wording

# Whether a result is real or complex: as the arguments are, always one of the two, or as their values fall.
Numbers: TypeAlias = Literal["same", "real", "complex", "either"]

# The roles of parameters, besides the letters.
PURE: Final = "pure"
ANGLE: Final = "angle"
# The results that are not quantities.
PLAIN_RESULTS: Final = ("number", "bool", "index", "plain")

STORE: Final = "Cannot store {0} in an array of {1}"
UNSUPPORTED_ADVICE: Final = "Call it on `.value_in(unit)`, and multiply the result by its unit"
STRIP_ADVICE: Final = "Name a unit with `.value_in(unit)`, or join quantities into one array with `np.stack([a, b])`"
# Where that advice would mislead: an angle knows its unit, and `value_in` gives a copy, so a change to it is lost.
_BETTER_ADVICE: Final = {
    **dict.fromkeys(("np.degrees()", "np.rad2deg()"), "Write `.to(deg)` or `.value_in(deg)`"),
    **dict.fromkeys(("np.radians()", "np.deg2rad()"), "Write `.to(rad)` or `.value_in(rad)`"),
    **dict.fromkeys(
        ("np.copyto()", "np.place()", "np.put()", "np.put_along_axis()", "np.putmask()"), "Assign: `x[key] = value`"
    ),
    "np.fill_diagonal()": "Assign: `x[np.diag_indices(len(x))] = value`",
}


class Shape(Enum):
    """Whether a result is an array, as far as can be told without running the call."""

    ELEMENTWISE = "an array if an argument is one"
    TOTAL = "a scalar, unless an axis is given"
    ARRAY = "always an array"
    EITHER = "depends on the shapes of the arguments"


class Parameter(NamedTuple):
    name: str
    role: str = ""
    """A letter, `PURE`, `ANGLE`, or nothing for an option."""
    is_difference: bool = False
    may_be_option: bool = False
    """Written `A?`: a whole number or a word is passed on as it is, as the count of `bins` is."""
    is_sequence: bool = False
    is_step_if_scalar: bool = False
    """Written `δA`: an array gives coordinates, and a scalar the difference between two of them."""


class Result(NamedTuple):
    """One returned value: a letter in its own unit, a product of letters, an angle or something plain."""

    text: str
    powers: tuple[tuple[str, Exponent], ...] = ()
    keeps_unit: bool = False
    is_difference: bool = False
    is_sequence: bool = False


class Rule(NamedTuple):
    name: str
    positional: tuple[Parameter, ...]
    parameters: dict[str, Parameter]
    each: Parameter | None
    """Written `*xi:A`: every further argument has its own dimension and gives its own result."""
    results: tuple[Result, ...]
    shape: Shape
    points: str
    """The letters that may be Celsius temperatures."""
    when: dict[str, tuple[Result, ...]]
    """Other results, each under its condition."""
    follows: str
    """The one parameter that decides whether the result is an array, if it is not all of them."""
    numbers: Numbers
    operator: str
    """The operator that this function is, such as `add`. It then has that operator's rules."""
    mixes_kinds: bool
    """Whether arguments may differ in kind, as active and reactive power do."""
    refuses: tuple[str, ...]
    """Conditions that would make the result mean something else."""

    def parameter_at(self, place: int) -> Parameter:
        if place < len(self.positional):
            return self.positional[place]
        return self.each or Parameter(str(place + 1))

    def parameter_named(self, name: str) -> Parameter:
        return self.parameters.get(name) or Parameter(name)

    @property
    def template(self) -> str:
        return wording.combine_in(f"np.{self.name}")

    def taker(self, parameter: Parameter) -> str:
        if parameter in self.positional[:1]:
            return f"The argument of np.{self.name}()"
        return f"Argument {parameter.name if parameter.name.isdigit() else f'`{parameter.name}`'} of np.{self.name}()"

    def point_misused(self) -> wording.Complaint:
        return wording.point_misused(f"Cannot use {{0}} here in np.{self.name}()")

    def not_an_option(self, parameter: Parameter, given: wording.Side) -> wording.Complaint:
        return wording.Complaint(f"{self.taker(parameter)} takes no quantity, got {given.quoted}")

    def option_refused(self, condition: str) -> wording.Complaint:
        return unsupported(f"np.{self.name}({condition if '=' in condition else condition + '=...'})")


def unsupported(call: str) -> wording.Complaint:
    return wording.Complaint(f"{call} is not supported for quantities", _BETTER_ADVICE.get(call, UNSUPPORTED_ADVICE))


def stripped(given: wording.Side) -> wording.Complaint:
    return wording.Complaint(f"Cannot make a plain array of {given.quoted}: its unit would be lost", STRIP_ADVICE)


def rows(
    names: str,
    signature: str,
    shape: Shape,
    *,
    points: str = "",
    when: dict[str, str] | None = None,
    follows: str = "",
    numbers: Numbers = "same",
    operator: str = "",
    mixes_kinds: bool = False,
    refuses: str = "",
) -> list[Rule]:
    """Read one signature, for each of the functions that have it."""
    takes, gives = signature.split(" -> ")
    before, _, keywords = takes.partition("*")
    rest = keywords.split()
    each = _parameter(rest.pop(0)) if keywords[:1].strip() else None
    positional = tuple(map(_parameter, before.split()))
    parameters = {parameter.name: parameter for parameter in (*positional, *map(_parameter, rest))}
    variants = {option: _results(text) for option, text in (when or {}).items()}
    traits = (shape, points, variants, follows, numbers, operator, mixes_kinds, tuple(refuses.split()))
    return [Rule(name, positional, parameters, each, _results(gives), *traits) for name in names.split()]


def _parameter(text: str) -> Parameter:
    name, _, role = text.partition(":")
    return Parameter(
        name,
        role.strip("Δδ?[]"),
        is_difference="Δ" in role,
        may_be_option="?" in role,
        is_sequence="[" in role,
        is_step_if_scalar="δ" in role,
    )


def _results(text: str) -> tuple[Result, ...]:
    return tuple(map(_result, text.split(", ")))


def _result(text: str) -> Result:
    if text in (*PLAIN_RESULTS, ANGLE):
        return Result(text)
    letter = text.strip("Δ[]")
    if len(letter) == 1:
        return Result(text, ((letter, 1),), keeps_unit=True, is_difference=text[0] == "Δ", is_sequence=text[0] == "[")
    formula, _, exponent = text.partition("^")
    above, _, below = formula.partition("/")
    size = tidy(Fraction(exponent.strip("()") or 1))
    signed = [(letter, size) for letter in above.split("*") if letter != "1"] + [(letter, -size) for letter in below]
    return Result(text, tuple(signed))
