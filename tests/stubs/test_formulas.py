import pytest

from tests.checkers import Mypy, Pyrefly
from tests.formulas import mutants, reported


def test_no_false_alarm(editor, formulas):
    assert not any(reported(editor, [each for each in formulas if each.is_right]))


@pytest.mark.parametrize("name", ["pyrefly", "mypy"])
def test_no_false_alarm_from_checkers_that_compute_nothing(tmp_path, mypy_cache, formulas, name):
    checker = Pyrefly(tmp_path) if name == "pyrefly" else Mypy(tmp_path, mypy_cache / "plain", plugins="")
    right = [each for each in formulas if each.is_right]
    assert not any(reported(checker, right, *(["--no-warn-return-any"] if name == "mypy" else [])))


def test_most_wrong_mutants_are_reported(editor, formulas):
    wrong = [mutant for each in formulas if each.is_right for mutant in mutants(each) if not mutant.is_right]
    verdicts = reported(editor, wrong)
    print(f"{type(editor).__name__} reports {sum(verdicts)} of {len(wrong)}")
    assert sum(verdicts) >= 0.95 * len(wrong)
