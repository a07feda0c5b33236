"""Models in which one choice of a logical constraint is unbounded along a curve of the task, and along no ray."""

import math

import pytest

from nlbuild import NlModel
from nlexpr import exp, log

WALLS = {
    "exponentials": lambda a, b: exp(a) + exp(b),
    "log-sum-exp": lambda a, b: log(2 * exp(a) + 2 * exp(b)),
    "square": lambda a, b: a**2 + exp(b),
}


def box(wall, reach=math.inf):
    """One of two rows may be dropped. Without the wall, the objective grows along h = w = -d."""
    m = NlModel()
    h, w, d = m.var("h", upper=reach), m.var("w"), m.var("d")
    open_wall, small = m.var(None, 0, 1, integer=True), m.var(None, 0, 1, integer=True)
    m.require((open_wall == 1) | (WALLS[wall](h + w, h + d) <= 4.7))
    m.require((small == 1) | (h + w + d >= 5.3))
    m.add(open_wall + small <= 1)
    m.add(w + d <= 3.9)
    m.row(h - w, -0.7, 0.7)
    m.maximize(h + w + d)
    return m


@pytest.mark.parametrize("wall", WALLS)
def test_the_unbounded_choice_is_found(auto, wall):
    assert auto.solve(box(wall)).code == 300


@pytest.mark.parametrize("wall", WALLS)
def test_with_a_bound_that_choice_is_optimal(auto, wall):
    run = auto.solve(box(wall, 3))
    assert run.code == 0, run
    assert run.objective == pytest.approx(6.9, rel=1e-5)
