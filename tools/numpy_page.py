"""The page of the manual that lists the NumPy table."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from dimtypes._rules.numpy.rows import Rule
from dimtypes._rules.numpy.table import FOLDS, SECTIONS

PAGE = Path(__file__).parents[1] / "docs" / "numpy.md"
MARK = "<!-- The rest of this page is written by tools/numpy_page.py. -->\n"

_WORDS = {"number": "plain", "bool": "plain", "index": "plain", "A*1": "A", "A/A": "Dimensionless", "A^(1)": "A^x2"}


def page() -> str:
    return PAGE.read_text(encoding="utf-8").partition(MARK)[0] + MARK + "\n".join(_lines()) + "\n"


def _lines() -> Iterator[str]:
    for title, rules in SECTIONS.items():
        yield from ("", f"### {title}", "", "| Functions | Arguments | Result | °C |", "|---|---|---|---|")
        for cells, alike in groupby(rules, _cells):
            yield f"| {', '.join(f'`{rule.name}`' for rule in alike)} | {' | '.join(cells)} |"
    folds = ", ".join(f"`{name}`" for name in FOLDS)
    yield from (
        "",
        "### Methods of ufuncs",
        "",
        "Every binary ufunc above has `outer`; `add` and `subtract` have `at`.",
    )
    yield f"`reduce`, `accumulate` and `reduceat` keep the dimension, and work for {folds}."


def _cells(rule: Rule) -> tuple[str, str, str]:
    takes = [f"{each.name}: {'Δ' * each.is_difference}{each.role}" for each in rule.parameters.values() if each.role]
    takes += [f"each of {rule.each.name}: its own {rule.each.role}"] if rule.each else []
    gives = [(rule.results, ""), *((results, f" with `{option}`") for option, results in rule.when.items())]
    written = [", ".join(_WORDS.get(each.text, each.text) for each in results) + note for results, note in gives]
    return ", ".join(takes), "; ".join(written).replace("*", "·"), ", ".join(rule.points)
