import re

import pytest

from tests.checkers import PROGRAMS, Mypy, Pyrefly


@pytest.mark.parametrize("name", PROGRAMS)
def test_editors_report_the_wrong_lines_and_no_others(editor, name):
    editor.agrees(PROGRAMS[name])


@pytest.mark.parametrize("name", PROGRAMS)
def test_mypy_without_the_plugin_raises_no_false_alarm(tmp_path, mypy_cache, name):
    Mypy(tmp_path, mypy_cache / "plain", plugins="").agrees(PROGRAMS[name], "--no-warn-return-any", may_miss=True)


@pytest.mark.parametrize("name", PROGRAMS)
def test_pyrefly_raises_no_false_alarm(tmp_path, name):
    # The manual's two limits: Pyrefly takes neither a quoted name nor a type variable in an alias of `Div`.
    source = PROGRAMS[name].replace('Div["Jerk", Time]', "Div[Div[Acceleration, Time], Time]")
    source = re.sub(r"Rate\[(D|Dim\[L1\])\]", r"Div[Quantity[\1], Time]", source)
    Pyrefly(tmp_path).agrees(source, may_miss=True)


def test_what_checkers_that_compute_nothing_still_catch(tmp_path, mypy_cache):
    source = """\
        from dimtypes import Length, Time
        from dimtypes.units import s
        def f(d: Length, t: Time) -> None:
            f(t, t)
            print(d + t)
            print(d < t)
            print(d.to(s))
            f(d * t, t)
        """
    assert Pyrefly(tmp_path).error_lines(source) == {4, 5, 6, 7}
    assert Mypy(tmp_path, mypy_cache / "plain", plugins="").error_lines(source) == {4}
