import doctest
import re
from pathlib import Path

import pytest

import kerrball

SOURCE = Path(__file__).parents[2]
PAGES = [*SOURCE.glob("*.md"), *SOURCE.glob("docs/*.md")]


def blocks(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", sorted(filter(blocks, PAGES)), ids=lambda page: page.name)
def test_the_examples_run_in_order(page):
    names = {}
    for block in blocks(page):
        exec(compile(block, page.name, "exec"), names)


def test_the_docstring():
    assert tuple(doctest.testmod(kerrball)) == (0, 2)
