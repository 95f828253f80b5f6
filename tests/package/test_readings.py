from tests.package import readings


def test_every_pinned_word_keeps_its_size_and_dimension():
    present = {word: (was, readings.reading_of(word)) for word, was in readings.pinned_readings().items()}
    assert {word: now for word, (was, now) in present.items() if not was.is_same_as(now)} == {}


def test_the_femtolitre_is_among_them():
    assert readings.pinned_readings()["fL"].is_same_as(readings.Reading(1e-18, "L³"))


def test_every_public_unit_and_readable_symbol_is_pinned():
    known = readings.pinned_readings()
    words = (*readings.public_names(), *readings.symbols())
    loose = [word for word in words if word not in known and readings.reading_of(word)]
    assert loose == [], "run `python -m tests.package.readings`"
