"""The plugin among mypy's options, other plugins and other code."""

import sys

import pytest
from mypy.version import __version__ as mypy_version

from dimtypes.mypy import plugin
from tests.checkers import PROGRAMS, Mypy

UNKNOWNS = """\
    from dimtypes import Dimensionless, Length, Quantity, Speed, parse

    def read(x: Length, ratio: Dimensionless, n: float, line: str) -> None:
        print(x**2, ratio**n, parse(line, Speed), parse("3 m"), x.to(line))
        lost = x**n  # E: [dimtypes-unknown]
        print(lost * x, lost**n)
        print(parse(line))  # E: `parse(text, Speed)`
        print(Quantity(n, line))  # E
    """


def test_unknown_dimensions_are_reported_only_on_request(mypy):
    assert mypy(UNKNOWNS) == []
    mypy.agrees('    # mypy: enable-error-code="dimtypes-unknown"\n' + UNKNOWNS)
    if tuple(map(int, mypy_version.split(".")[:2])) >= (1, 19):  # Before it, options knew no plugin's codes.
        mypy.agrees(UNKNOWNS, "--enable-error-code", "dimtypes-unknown")


def test_an_ignore_comment_silences_the_error_and_its_note(mypy):
    source = """\
        from dimtypes import Length
        from dimtypes.units import m, s

        print(1 * m + 1 * s)  # type: ignore[dimtypes-mismatch]
        print(1 - 1 * s)  # type: ignore[dimtypes-mismatch]
        far: Length = 1 * s  # type: ignore[assignment]
        """
    assert mypy(source) == []


def test_a_disabled_code_changes_no_type(mypy):
    source = "from dimtypes.units import m, s\nprint((1 * m + 1 * s) * 2, 2 - 1 * s)\n"
    assert mypy(f'# mypy: disable-error-code="dimtypes-mismatch"\n{source}') == []


def test_quantities_pass_the_options_that_forbid_any(mypy):
    source = """\
        from dimtypes import Length, Time
        from dimtypes.constants import g_n
        from dimtypes.math import sqrt

        def period(length: Length) -> Time:
            return 6.28 * sqrt(length / g_n)
        """
    assert [
        each for each in mypy(source, "--disallow-any-expr", "--disallow-any-explicit") if each.file == "case.py"
    ] == []


@pytest.mark.parametrize("plugins", ["dimtypes.mypy, pydantic.mypy", "pydantic.mypy, dimtypes.mypy"])
def test_pydantic_plugin_works_in_either_order(tmp_path, mypy_cache, plugins):
    Mypy(tmp_path, mypy_cache / "pydantic", plugins).agrees("""\
        from pydantic import BaseModel
        from dimtypes import Length, Speed, Time

        class Trip(BaseModel):
            distance: Length
            duration: Time
            untyped = 1  # E: [pydantic-field]

        def pace(trip: Trip) -> Speed:
            print(Trip.model_construct(distance=trip.duration, duration=trip.duration))  # E: "Time"; expected "Length"
            return trip.distance * trip.duration  # E: got "m·s"
        """)


def test_code_without_quantities_is_checked_as_before(mypy, tmp_path, mypy_cache):
    source = """\
        import functools, math
        from typing import Generic, TypeVar
        import dimtypes

        A, B, C = TypeVar("A"), TypeVar("B"), TypeVar("C")
        T = TypeVar("T")
        class Quantity(Generic[T]):
            def to(self, unit: str) -> T: raise NotImplementedError
            def __mul__(self, other: int) -> str: raise NotImplementedError
        def add(a: int, b: int) -> int: return a + b

        reveal_type((2**3, 2**-3, 2.0**0.5, 2 ** int(), (1, "a") * 2, -1, abs(-2.0)))
        reveal_type((max(1, 2.0), sum([1, 2]), divmod(1, 2.0), pow(2, 2)))
        reveal_type((Quantity[int]().to("m"), Quantity[int]() * 2, round(1.5), math.prod([1.0]), float("1"), 1 == 1.0))
        functools.partial(add, "one")
        wrong: Quantity[str] = Quantity[int]()
        print(abs("x"), max(1, None), sum(["x"]), math.sqrt("x"), 1 == "x", list(map(add, ["x"], [1])))
        """
    with_plugin = mypy(source)
    assert len(with_plugin) > 8
    assert with_plugin == Mypy(tmp_path, mypy_cache / "plain", plugins="")(source)


def test_half_typed_code_crashes_nothing(mypy):
    mypy.write("whole.py", PROGRAMS["solving"])
    lines = [
        "Dim[()]", "Dim[L1, L1]", "Dim[int]", "Dim[D]", "Dim[...]", "Mul", "Mul[()]", "Div[Length, 'Missing']",
        "Pow[Length]",
        "Pow[Length, 2]", "Pow[Length, Literal[True]]", "Pow[Length, Literal[1, 2]]", "Mul[Length | Time, None]",
        "Quantity[int]", "Quantity[Length]", "Quantity[Dim, str]", "Quantity[Dim, float, 3]", "Length[int, int, int]",
        "DimOf", "DimOf[str]", "Loop", "Mul[*tuple[Length, ...]]", "Quantity[Literal['x']]", "Unit[Length]",
    ]  # fmt: skip
    calls = [
        "sqrt()", "sqrt(x, x)", "sqrt(*[x])", "sqrt(**{})", "hypot()", "hypot(*x)", "atan2(x)", "isclose(x)",
        "log(x, None)",
        "x.to()", "x.to(None)", "x.to(*[m])", "x.to('')", "x.value_in(3)", "x.to(unit=m)", "expect()", "expect(x)",
        "expect(x, x)", "expect(x, Mul[x])", "parse()", "parse(3)", "parse('', 3)", "parse('1 m', standard='x')",
        "Quantity()", "Quantity(x, x)", "Quantity('a', 'b')", "x ** x ** x", "x.__mul__()", "x.__pow__(1, 2)", "max()",
        "max(x)", "max(*[x], x)", "sum()", "sum(x)", "abs()", "abs(x, x)", "pow(x)",
        "pow(x, 2, 3)", "divmod(x)", "float()",
        "side()", "side(*[x])", "side(missing)", "euler(lambda: 1, x)", "x * missing", "x < x < None", "x @ x", "x[0]",
        "type(x)(1, m)", "x.real.imag", "Quantity.__mul__(x, x)", "x ** -(1 // 0)", "x ** Fraction('a')", "State(x)",
    ]  # fmt: skip
    source = (
        "from whole import *\nfrom dimtypes import *\nfrom dimtypes.dimensions import *\nfrom dimtypes.math import *\n"
    )
    source += "from dimtypes.units import m\nfrom typing import Literal\nfrom fractions import Fraction\n"
    source += "Loop = Mul['Loop', Length]\n"
    body = "".join(f"    {call}\n" for call in calls)
    source += "".join(f"def f{n}(x: {each}) -> None:\n{body}" for n, each in enumerate([*lines, "Length"]))
    assert len(mypy(source)) > len(lines) * 20


def test_an_old_mypy_is_told_so_in_one_line(capsys):
    with pytest.raises(SystemExit):
        plugin("1.15.0")
    assert capsys.readouterr().err == "dimtypes needs mypy 1.16 or later, and this is mypy 1.15.0\n"


def test_type_parameter_syntax(mypy):
    if sys.version_info < (3, 12) and mypy_version.startswith("1."):
        pytest.skip("this mypy parses with the running Python, which lacks the syntax")
    source = """\
        from typing import Any, Literal
        from dimtypes import Area, Div, Length, Pow, Quantity, Speed, Time, expect

        type Rate[D] = Div[Quantity[D], Time]
        type Pace = Div[Time, Later]
        type Later = Length

        def rate[D](x: Quantity[D], t: Time) -> Rate[D]:
            return x / t

        def side[D](x: Pow[Quantity[D], Literal[2]]) -> Quantity[D]:
            return x  # E: got "Quantity[D²]", expected "Quantity[D]"

        class Track[Q: Quantity[Any]]:
            def __init__(self, last: Q) -> None:
                self.last = last
                self.square = last * last

        def use(a: Area, t: Time, q: Quantity[Any]) -> None:
            v: Speed = rate(side(a), t)
            pace: Pace = 1 / v
            area: Area = Track(side(a)).square
            print(expect(q, Pace) + pace, area)
            print(expect(q, Pace) + v)  # E
            print(Track(t).square + a)  # E
        """
    mypy.agrees(source, "--python-version", "3.12")
