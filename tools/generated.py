"""Every generated file, with the text that it should have."""

from pathlib import Path

from tools import catalogue_page, numpy_page
from tools.stubs import files


def generated_files() -> dict[Path, str]:
    return files.generated_files() | {each.PAGE: each.page() for each in (catalogue_page, numpy_page)}
