"""Time and memory stay in bounds. Time is counted in calls, so that a busy machine changes nothing."""

import contextlib
import gc
import subprocess
import sys
from itertools import count, islice

import pytest

from dimtypes import ParseError, parse
from dimtypes._values import interned_units
from dimtypes.notation import check


def calls_made(function, text):
    calls = count()
    previous = sys.getprofile()
    gc.disable()  # A collection calls back for every unit that it frees.
    sys.setprofile(lambda *_: next(calls))
    try:
        with contextlib.suppress(ParseError):
            function(text)
    finally:
        sys.setprofile(previous)
        gc.enable()
    return next(calls)


@pytest.mark.parametrize("function", [parse, check])
@pytest.mark.parametrize(
    "piece", ["m·", "kg m-1 ", "Дж/", "метр на ", "(m/s)*", "B/s·", "Вт/град·", "сек·", "μμF·", "xyz·", "1 h ", "-1"]
)
def test_the_work_is_linear_in_the_length(function, piece):
    def work(pieces):
        return calls_made(function, f"5 {piece * pieces}m")

    work(5)  # Tables are built on first use.
    short, middle, long = work(10), work(20), work(30)

    assert long - middle <= 1.15 * (middle - short) + 50


def different_texts():
    for number in count():
        a, b, c = number % 97 + 1, number // 97 % 89 + 1, number // (97 * 89) + 1
        yield f"{number} m^{a}·A^{c}/s^{b}"
        yield f"{number} m^{a}·K^{c}/s^{b}/"


def blocks_after(texts, how_many):
    for text in islice(texts, how_many):
        with contextlib.suppress(ParseError):
            parse(text)
    gc.collect()
    return sys.getallocatedblocks()


def test_memory_stops_growing(monkeypatch):
    monkeypatch.setattr(interned_units, "MOST_REMEMBERED", 100)
    texts = different_texts()
    full = blocks_after(texts, 18_000)

    # Each text that stayed would hold ten blocks or more.
    assert blocks_after(texts, 8192) - full < 4096


def test_printing_a_common_unit_does_not_load_the_parser():
    program = (
        "import sys; from dimtypes.units import h, km; print(90 * km / h, 'dimtypes._text.parsing' in sys.modules)"
    )

    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["90", "km/h", "False"]
