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
    Pyrefly(tmp_path).agrees(PROGRAMS[name], may_miss=True)
