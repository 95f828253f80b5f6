"""What any release has stored must open whole in this one."""

import base64
import io
import json
import pickle
from pathlib import Path

import numpy as np
import pytest
from pydantic import TypeAdapter

from dimtypes import parse
from tests.package.storing import NAMES, VALUES

CASES = [
    pytest.param(case, id=f"{path.stem}: {case['value']}")
    for path in sorted(Path(__file__).with_name("stored").glob("*.json"))
    for case in json.loads(path.read_text(encoding="utf-8"))
]


class PublicOnly(pickle.Unpickler):
    def find_class(self, module, name):
        assert not module.startswith("dimtypes") or "._" not in f"{module}.{name}", f"{module}.{name} is private"
        return super().find_class(module, name)


def assert_same(opened, value):
    assert type(opened) is type(value)
    assert str(opened) == str(value)
    assert isinstance(value, Exception) or np.all(opened == value)


@pytest.mark.parametrize("case", CASES)
def test_it_opens(case):
    value = eval(case["value"], NAMES)
    assert_same(pickle.loads(base64.b64decode(case["pickle"])), value)
    if "json" in case:
        assert_same(TypeAdapter(eval(case["type"], NAMES)).validate_json(case["json"]), value)
    for text in case.get("texts", []):
        assert parse(text) == value


@pytest.mark.parametrize("expression", VALUES)
def test_a_pickle_names_public_paths_only(expression):
    value = eval(expression, NAMES)
    assert_same(PublicOnly(io.BytesIO(pickle.dumps(value))).load(), value)


def test_every_sample_has_been_stored():
    assert set(VALUES) <= {case.values[0]["value"] for case in CASES}
