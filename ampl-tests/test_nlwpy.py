"""nlwpy as the caller: AMPL's own .nl writer, in text and binary, and its own .sol reader."""

import math

import nlwpy
import pytest

INF = math.inf
formats = pytest.mark.parametrize("text", [1, 0], ids=["text", "binary"])
with_duals = pytest.mark.parametrize("engine", ["mosek", "highs"], indirect=True)


@pytest.fixture
def solve(client_options, tmp_path):
    def call(model, text=1):
        options = nlwpy.MakeNLOptionsBasic_Default()
        options.n_text_mode_ = text
        solver = nlwpy.NLSolver()
        solver.SetNLOptions(options)
        solver.SetFileStub(str(tmp_path / "model"))
        solution = solver.Solve(model, "mosekj", " ".join(f"{k}={v}" for k, v in client_options.items()))
        assert solver.GetErrorMessage() == ""
        return solution

    return call


def two_products(kinds=(0, 0), least=-INF):
    """max 5x + 4y + 1 with 6x + 4y <= 24 and least <= x + 2y <= max(6, least)."""
    model = nlwpy.NLModel("two products")
    model.SetCols([0, 0], [INF, INF], list(kinds))
    model.SetColNames(["x", "y"])
    model.SetRows([-INF, least], [24, max(6, least)], nlwpy.MatrixFormat.Rowwise, [0, 2], [0, 1, 0, 1], [6, 4, 1, 2])
    model.SetRowNames(["wood", "labour"])
    model.SetLinearObjective(nlwpy.ObjSense.Maximize, 1, [5, 4])
    return model


@formats
@with_duals
def test_linear_with_duals_and_basis(solve, text):
    solution = solve(two_products(), text)

    assert solution.solve_result_ == 0
    assert "objective 22" in solution.solve_message_
    assert solution.x_ == pytest.approx([3, 1.5])
    assert solution.y_ == pytest.approx([0.75, 0.5])
    assert solution.suffixes_.Find("sstatus", 0).values_ == [1, 1]
    assert solution.suffixes_.Find("sstatus", 1).values_ == [4, 4]


@formats
def test_integer_variables_that_the_writer_reorders(solve, text):
    model = two_products(kinds=(1, 0))
    model.SetCols([0, 0], [2.5, INF], [1, 0])

    solution = solve(model, text)

    assert solution.solve_result_ == 0
    assert solution.x_ == pytest.approx([2, 2])


@formats
def test_quadratic(solve, text):
    model = two_products()
    model.SetHessian(nlwpy.HessianFormat.Square, [0, 1], [0, 1], [-5, -2])

    solution = solve(model, text)

    assert solution.solve_result_ == 0
    assert solution.obj_val_ == pytest.approx(7.5, rel=1e-6)


def test_infeasible(solve):
    assert 200 <= solve(two_products(least=13)).solve_result_ < 300


@with_duals
def test_start_values_and_a_basis_are_accepted(solve):
    model = two_products()
    model.SetWarmstart([0, 1], [3, 1.5])
    model.SetDualWarmstart([0, 1], [0.75, 0.5])
    model.AddSuffix(nlwpy.NLSuffix("sstatus", 0, [1, 1]))
    model.AddSuffix(nlwpy.NLSuffix("sstatus", 1, [4, 4]))

    assert solve(model, text=0).x_ == pytest.approx([3, 1.5])
