import pytest

from tests.checkers import PROGRAMS


@pytest.mark.parametrize("name", PROGRAMS)
def test_exactly_the_wrong_lines_get_one_error_each(mypy, name):
    mypy.agrees(PROGRAMS[name])
