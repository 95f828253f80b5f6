import pytest

from tests import feynman
from tests.checkers import Mypy, Pyrefly


def test_no_false_alarm(editor, formulas):
    assert not any(feynman.reported(editor, [each for each in formulas if each.is_right]))


@pytest.mark.parametrize("name", ["pyrefly", "mypy"])
def test_no_false_alarm_from_checkers_that_compute_nothing(tmp_path, mypy_cache, formulas, name):
    checker = Pyrefly(tmp_path) if name == "pyrefly" else Mypy(tmp_path, mypy_cache / "plain", plugins="")
    right = [each for each in formulas if each.is_right]
    assert not any(feynman.reported(checker, right, *(["--no-warn-return-any"] if name == "mypy" else [])))


def test_most_wrong_mutants_are_reported(editor, formulas):
    wrong = [mutant for each in formulas if each.is_right for mutant in feynman.mutants(each) if not mutant.is_right]
    reported = feynman.reported(editor, wrong)
    print(f"{type(editor).__name__} reports {sum(reported)} of {len(wrong)}")
    assert sum(reported) >= 0.95 * len(wrong)
