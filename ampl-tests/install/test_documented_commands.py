"""The commands of docs/install.md, as written, each section in an empty home folder."""

import re

import pytest

from installing import SOLVED, documented_commands

pytestmark = pytest.mark.install

OUTPUTS = {
    "From a checkout": SOLVED,
    "Clarabel": r"(?s)Built-in engines.*\n  Clarabel \d",
    "Building a release": "BUILD SUCCESS",
    "From a release archive": SOLVED,
    "From a wheel": r"MOSEK \d+\.\d+",
    "From the sources, with pip": SOLVED,
}


def test_no_section_is_left_out():
    assert documented_commands().keys() == OUTPUTS.keys()


@pytest.mark.parametrize("title", OUTPUTS)
def test_a_section_works_in_an_empty_home(newcomer, title):
    output = newcomer.follow(title).output

    assert re.search(OUTPUTS[title], output), output
