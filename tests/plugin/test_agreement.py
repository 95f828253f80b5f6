"""The plugin and the runtime must judge random expressions alike."""

import random
import re

import pytest

import dimtypes
from dimtypes._values.points import TemperatureScale

PRELUDE = """\
from math import pi
from dimtypes.math import asin, atan2, cbrt, exp, hypot, sin, sqrt
from dimtypes.units import *
"""
UNITS = re.findall(r"\w+", "m km s minute kg N J W var Hz rpm Bq rad deg rev sr K delta_degC Gy Sv percent bit V lm cd")
NUMBERS = ["2", "0.5", "0", "3", "pi", "(2 * pi)"]
EXPONENTS = ["2", "-1", "0.5", "(1 / 3)", "0.79", "0", "1", "-1.5"]


def expression(choose, depth):
    def part():
        return expression(choose, depth - 1)

    if depth == 0:
        return f"({choose(['1.5', '0.25', '7'])} * {choose([*UNITS, 'degC', 'degF'])})"
    same = part()
    return choose(
        [
            lambda: f"({same} {choose('**//')} {part()})",
            lambda: f"({same} {choose('*/')} {choose(UNITS)})",
            lambda: f"({choose(UNITS)} {choose('*/')} {same})",
            lambda: f"({same} {choose(['*', '/', '+', '-'])} {choose(NUMBERS)})",
            lambda: f"({choose(NUMBERS)} {choose(['*', '/', '+', '-'])} {same})",
            lambda: f"({same} {choose(['+', '-', '%', '//'])} {choose([same, f'2 * {same}', part()]).join('()')})",
            lambda: f"({same} ** {choose(EXPONENTS)})",
            lambda: f"{choose(['sqrt', 'cbrt', 'abs', '-'])}({same})",
            lambda: f"({choose(['sin', 'exp'])}({same}) * {choose(UNITS)})",
            lambda: f"{choose(['hypot', 'atan2'])}({same}, {choose([same, part()])})",
            lambda: f"{same}.to({choose([*UNITS, 'degC', '1 / s', 'rad / s', 'N * m'])})",
        ]
    )()


def at_run_time(text, namespace):
    """What the expression is called, "refused", or None if it fails for its numbers and not its dimensions."""
    try:
        value = eval(text, namespace)
    except dimtypes.DimensionError:
        return "refused"
    except (ArithmeticError, ValueError):
        return None
    except TypeError as error:
        assert "complex" in str(error), text
        return None
    return "CelsiusTemperature" if isinstance(value._unit, TemperatureScale) else value._unit.side.name


@pytest.mark.filterwarnings("ignore::dimtypes.DimensionWarning")
@pytest.mark.parametrize("seed", [1, 2])
def test_plugin_and_runtime_agree(mypy, seed):
    choose = random.Random(seed).choice
    namespace = {}
    exec(PRELUDE, namespace)
    texts = [expression(choose, choose([1, 1, 2, 2, 3])) for _ in range(1500)]
    cases = [(text, verdict) for text in texts if (verdict := at_run_time(text, namespace))]

    said = {}
    for message in mypy(PRELUDE + "".join(f"reveal_type({text})\n" for text, _ in cases)):
        revealed = re.fullmatch(r'Revealed type is "(.*)"', message.text)
        if message.severity == "error":
            said[message.line] = "refused"
        elif revealed:
            said.setdefault(message.line, revealed[1])

    first = PRELUDE.count("\n") + 1
    differences = [
        (text, verdict, said[line])
        for line, (text, verdict) in enumerate(cases, first)
        # Only the runtime sees r/min inside a compound unit. To a checker it is one more unit of frequency.
        if said[line] not in (verdict, at_run_time(text.replace("rpm", "Hz"), namespace))
    ]
    assert 300 < sum(verdict == "refused" for _, verdict in cases) < len(cases) - 300
    assert differences == []
