from tests import textbook
from tests.formulas import mutants, reported


def test_every_textbook_formula_passes(mypy):
    formulas = list(textbook.formulas())
    assert len(formulas) == 80
    assert [each.id for each in formulas if not each.is_right] == []
    assert [each.id for each, said in zip(formulas, reported(mypy, formulas), strict=True) if said] == []


def test_only_the_feynman_formula_that_is_wrong_as_published_is_reported(mypy, feynman):
    assert len(feynman) == 120
    assert [each.id for each, said in zip(feynman, reported(mypy, feynman), strict=True) if said] == ["I.43.16"]


def test_a_mutant_is_reported_exactly_when_its_dimension_is_wrong(mypy, formulas):
    changed = [mutant for each in formulas if each.is_right for mutant in mutants(each)]
    verdicts = reported(mypy, changed)
    print(f"mypy reports {sum(verdicts)} of {len(changed)} mutants")
    assert sum(verdicts) > 500
    assert [each.as_function(0) for each, said in zip(changed, verdicts, strict=True) if said == each.is_right] == []
