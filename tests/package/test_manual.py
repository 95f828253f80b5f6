"""Every example in the manual runs, and every quoted message is the real one."""

import doctest
import re
import sys
import types

import pytest

from tests.checkers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def code_in(page, language):
    """The page's blocks in one language, each on its own lines, with all other lines blank."""
    kept, inside = [], False
    for line in page.read_text(encoding="utf-8").splitlines():
        is_fence = line.startswith("```")
        kept.append(line if inside and not is_fence else "")
        inside = line == f"```{language}" if is_fence else inside
    return "\n".join(kept) + "\n"


def pages_with(language):
    pages = [page for page in PAGES if code_in(page, language).strip()]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture
def namespace(monkeypatch, tmp_path):
    module = types.ModuleType("manual")
    monkeypatch.setitem(sys.modules, "manual", module)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    monkeypatch.chdir(tmp_path)
    return vars(module)


@pages_with("pycon")
def test_sessions(page, namespace):
    session = doctest.DocTestParser().get_doctest(code_in(page, "pycon"), {}, page.name, str(page), 0)
    session.globs = namespace
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session, clear_globs=False).failed == 0


@pages_with("python")
def test_programs_run_and_get_the_quoted_messages(page, mypy, namespace):
    source = code_in(page, "python")
    quoted, last_code = [], 0
    for number, line in enumerate(source.splitlines(), 1):
        if found := re.fullmatch(r" *# (error|note): (.*)", line):
            quoted.append((last_code, *found.groups()))
        else:
            last_code = number
    assert [message[1:] for message in mypy(source)] == quoted
    exec(compile(source, str(page), "exec"), namespace)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, _, anchor in (link.partition("#") for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose)):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
