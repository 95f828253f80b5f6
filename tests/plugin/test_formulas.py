from tests import feynman


def test_only_the_formula_that_is_wrong_as_published_is_reported(mypy, formulas):
    assert len(formulas) == 120
    reported = feynman.reported(mypy, formulas)
    assert [each.id for each, is_reported in zip(formulas, reported, strict=True) if is_reported] == ["I.43.16"]


def test_a_mutant_is_reported_exactly_when_its_dimension_is_wrong(mypy, formulas):
    mutants = [mutant for each in formulas if each.is_right for mutant in feynman.mutants(each)]
    reported = feynman.reported(mypy, mutants)
    assert sum(reported) > 500
    assert [each.as_function(0) for each, said in zip(mutants, reported, strict=True) if said == each.is_right] == []
